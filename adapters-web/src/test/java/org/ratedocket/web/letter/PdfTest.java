package org.ratedocket.web.letter;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.testing.Listener;

class PdfTest {
  /** Should markup ever get past a template, it still reaches neither the network nor the disk. */
  @Test
  void printingFetchesNothing(@TempDir Path folder) throws IOException {

    Path style = Files.writeString(folder.resolve("style.css"), "p:after { content: 'secret' }");
    String page =
        "<link rel=stylesheet href='%1$s.css'><link rel=stylesheet href='%2$s'><p>Decided<img src='%1$s.png'>";
    try (Listener listener = new Listener();
        PDDocument pdf = printed(page.formatted(listener.address(), style.toUri()))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("Decided").doesNotContain("secret");
      assertThat(listener.requests()).isZero();
    }
  }

  private static PDDocument printed(String page) throws IOException {
    return Loader.loadPDF(Pdf.of(Engine.builder().addDefaults().build().parse(page).instance()));
  }
}
