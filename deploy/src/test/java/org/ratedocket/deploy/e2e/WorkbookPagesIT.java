package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.TestFiling;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.deploy.workbook.Sheets;

/** Every page that shows a calculation offers its workbook. */
@ExtendWith(TestFiling.Closer.class)
class WorkbookPagesIT {
  @Test
  void ofAnExampleADraftAndASealedVersion() throws IOException {
    try (Actor visitor = new Actor(Browser.anonymous())) {
      visitor.opens("/calculators/si-postal-uso").checks("workbook-offered");
      assertThat(downloaded(visitor).source()).startsWith("Worked example");
    }
    TestFiling claim = TestFiling.claim("draft");
    try (Actor filer = Actor.signedIn(DemoAccount.POST_FILER)) {
      assertThat(downloaded(filer.opens(claim.path("/results"))).source()).startsWith("Draft");
      claim.then(DemoAccount.POST_SIGNATORY, "submit");
      assertThat(downloaded(filer.opens(claim.path("/versions/1"))).source()).contains("Seal");
    }
  }

  private static Sheets downloaded(Actor actor) throws IOException {
    Download download =
        actor
            .page()
            .waitForDownload(() -> actor.page().getByText("Download as a workbook").click());
    Sheets sheets = new Sheets(Files.readAllBytes(download.path()));

    assertThat(download.suggestedFilename()).endsWith(".xlsx");
    assertThat(sheets.result("Net cost of the obligation")).isEqualTo(5_169_319.90);
    return sheets;
  }
}
