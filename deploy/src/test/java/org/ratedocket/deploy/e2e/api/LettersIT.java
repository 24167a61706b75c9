package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.local.DemoAccount;

/** Decisions and receipts as PDF. Each is also saved to target/letters, to be looked at. */
@ExtendWith(TestFiling.Closer.class)
class LettersIT {
  private static final String LETTERS = "Coût à œuvrer, « Noël » ; čšž ČŠŽ ćđ; ¿año? ¡Ñandú! €";
  private static final String MARKUP = "<img src=x> <b>{not bold}</b> & so on";

  @Test
  void aDecisionSaysAllThatWasDecidedAndNothingInternal() throws IOException {
    TestFiling claim = TestFiling.claim("inReview");
    json(claim.put(ANALYST, "note", Map.of("text", "Between us")));
    claim.then(ANALYST, "propose");
    json(
        claim.put(
            APPROVER,
            "decide",
            Map.of(
                "revision",
                claim.revision(APPROVER),
                "verdict",
                "approve",
                "reasons",
                LETTERS + "\n" + MARKUP,
                "finding",
                Map.of("holds", true, "reasons", "Half of its profit."),
                "conditions",
                List.of(Map.of("text", "Report on savings.", "due", "2299-01-31")))));

    String letter = read(AUDITOR, claim.path("/decision/letter"), "decision");
    JsonNode version = Api.get(POST_FILER, claim.path("/versions/1"));
    assertThat(letter)
        .contains(
            LETTERS,
            MARKUP,
            "Demo Post",
            "Decision: Approved",
            "Legal basis",
            "art. 4",
            "Claimed Allowed",
            "5,169,319.90 EUR 5,169,319.90 EUR",
            "Half of its profit.",
            "Report on savings. By 31 January 2299.",
            "Benefits are subtracted",
            "Annex A",
            "Annex B",
            version.get("sha256").asText())
        .containsPattern("Page 1 / (\\d).*Page \\1 / \\1")
        .doesNotContain("Between us", TestFiling.PROPOSAL);

    assertThat(
            read(
                Api.as(AUDITOR).header("Accept-Language", "fr"),
                claim.path("/decision/letter"),
                "decision-fr"))
        .contains("Annexe A", "5 169 319,90 EUR", "31 janvier 2299", version.get("sha256").asText())
        .doesNotContain("Legal basis", "Benefits are subtracted", "�");
    assertThat(read(POST_FILER, claim.path("/receipts/1/letter"), "receipt"))
        .contains(
            "Version 1 of this filing was received",
            version.get("sha256").asText(),
            version.at("/attachments/0/sha256").asText());
    assertThat(read(POST_FILER, claim.path("/receipts/2/letter"), "receipt-of-decision"))
        .contains("A decision on version 1", "Approved");
  }

  @Test
  void everyDecisionOfTheDemoPrints() throws IOException {
    Set<String> printed = new HashSet<>();
    for (JsonNode filing :
        Api.get(
                AUDITOR,
                "/filings?limit=200&status=approved&status=approvedWithAdjustments&status=rejected&status=noted&status=ruled")
            .get("items")) {
      String kind = filing.get("type").asText() + "-" + filing.get("status").asText();
      if (printed.add(kind)) {
        String letter =
            read(AUDITOR, "/filings/" + filing.get("id").asText() + "/decision/letter", kind);
        assertThat(letter)
            .as(kind)
            .contains("Decision " + filing.get("reference").asText())
            .doesNotContain("�");
        assertThat(letter.contains("Adjustment 1"))
            .as(kind)
            .isEqualTo(kind.endsWith("WithAdjustments"));
      }
    }
    assertThat(printed)
        .contains(
            "fr-sara-budget-noted",
            "fr-tartam-derogation-rejected",
            "appeal-ruled",
            "si-postal-claim-approvedWithAdjustments");
  }

  private static String read(DemoAccount account, String path, String name) throws IOException {
    return read(Api.as(account), path, name);
  }

  private static String read(RequestSpecification asking, String path, String name)
      throws IOException {
    Response answer = asking.get(path);
    assertThat(answer.statusCode()).as(path).isEqualTo(200);
    Path folder = Files.createDirectories(Stack.PROJECT.resolve("deploy/target/letters"));
    Files.write(folder.resolve(name + ".pdf"), answer.asByteArray());
    try (PDDocument pdf = Loader.loadPDF(answer.asByteArray())) {
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              // The stripper would undo a ligature, but a hash that is copied from the page keeps
              // it.
              assertThat(letter.getUnicode()).doesNotContainPattern("[\ufb00-\ufb06]");
              super.processTextPosition(letter);
            }
          };
      reader.setSortByPosition(true);
      return reader.getText(pdf).replaceAll("[\\s\u00a0\u202f]+", " ");
    }
  }
}
