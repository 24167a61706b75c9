package org.ratedocket.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.imports.law.LawFiles;
import org.ratedocket.testing.Listener;

/** Files that name this test's own listener and its own temporary file get nothing from either. */
class NoFetchTest {
  private static final String SECRET = "kept-on-the-server";
  private static final String TEXT = "Article 1 The charge is payable by the operator.";

  private Listener listener;
  private String address;
  private String file;
  private String doctype;

  @BeforeEach
  void listen(@TempDir Path folder) throws IOException {
    listener = new Listener();
    address = listener.address();
    file = Files.writeString(folder.resolve("secret.txt"), SECRET).toUri().toString();
    doctype =
        "<!DOCTYPE a SYSTEM '%s' [<!ENTITY far SYSTEM '%s'><!ENTITY near SYSTEM '%s'>]>"
            .formatted(address, address, file);
  }

  @AfterEach
  void stop() {
    listener.close();
  }

  @Test
  void aParserLeftAsItComesWouldFetchBoth() throws Exception {
    assertThat(
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream((doctype + "<a>&far;&near;</a>").getBytes(UTF_8)))
                .getDocumentElement()
                .getTextContent())
        .isEqualTo(SECRET);
    assertThat(listener.requests()).isPositive();
  }

  @Test
  void workbooksAreRefused() throws IOException {
    for (byte[] book :
        List.of(
            Packed.xlsx("", "0", "<c t='inlineStr'><is><t>&far;&near;</t></is></c>"),
            Packed.ods(
                "<t:table-row><t:table-cell><x:p>&far;&near;</x:p></t:table-cell></t:table-row>"))) {
      byte[] declared =
          Packed.zip(
              Packed.unzip(book).entrySet().stream()
                  .flatMap(
                      part ->
                          Stream.of(
                              part.getKey(),
                              part.getValue().contains("&far;")
                                  ? doctype + part.getValue()
                                  : part.getValue()))
                  .toArray());
      assertThat(Read.of(Tables.SERVICES, declared).faults())
          .singleElement()
          .asString()
          .contains("damaged");
    }
    assertThat(listener.requests()).isZero();
  }

  @Test
  void legalTextsAreReadWithoutWhatTheyPointTo() {
    byte[] word =
        Packed.zip(
            "word/document.xml",
            doctype
                + "<w:document xmlns:w='w'><w:body><w:p><w:r><w:t>"
                + TEXT
                + " &far;&near;</w:t></w:r></w:p></w:body></w:document>",
            "word/_rels/document.xml.rels",
            "<Relationships><Relationship Id='1' TargetMode='External' Target='"
                + address
                + "'/></Relationships>");
    String page =
        "<html><link rel=stylesheet href='%1$s'><script src='%1$s'></script><iframe src='%2$s'></iframe><p>%3$s<img src='%1$s'><object data='%2$s'></object>"
            .formatted(address, file, TEXT);
    String ink = "BT /F 10 Tf 50 700 Td (" + TEXT + ") Tj ET";
    String pdf =
        """
        %%PDF-1.4
        1 0 obj <</Type/Catalog/Pages 2 0 R/OpenAction<</S/URI/URI(%1$s)>>>> endobj
        2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
        3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents[4 0 R 5 0 R]/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
        4 0 obj <</Length %2$d>> stream
        %3$s
        endstream endobj
        5 0 obj <</Length 1/F<</FS/URL/F(%1$s)>>>> stream
        n
        endstream endobj
        trailer <</Root 1 0 R>>
        %%%%EOF
        """
            .formatted(address, ink.length(), ink);
    for (byte[] text : List.of(word, page.getBytes(UTF_8), pdf.getBytes(UTF_8))) {
      assertThat(new LawFiles().read("act", text, "", "").provisions().toString())
          .contains("payable by the operator")
          .doesNotContain(SECRET);
    }
    assertThat(listener.requests()).isZero();
  }
}
