package org.ratedocket.deploy.e2e;

import com.microsoft.playwright.Download;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.deploy.e2e.api.Miscalculated;
import org.ratedocket.deploy.e2e.api.TestFiling;
import org.ratedocket.deploy.evidence.Ran;
import org.ratedocket.deploy.evidence.Zipped;
import org.ratedocket.deploy.local.DemoAccount;

/** An auditor downloads a dossier and reads it from disk, and replays. */
@ExtendWith(TestFiling.Closer.class)
class DossierPagesIT {
  @Test
  void anAuditorDownloadsAndReplays(@TempDir Path folder) throws Exception {
    TestFiling claim = TestFiling.claim("submitted");
    try (Actor auditor = Actor.signedIn(DemoAccount.AUDITOR)) {
      auditor.opens(claim.path("/dossier")).sees("do not pass it to the company").checks("dossier");
      Download download =
          auditor
              .page()
              .waitForDownload(() -> auditor.page().getByText("Download the dossier").click());
      Ran.verify(download.path()).exits(0);

      auditor
          .opens("/audit/replay")
          .types("Only this filing", "RD-1")
          .presses("Run the replay")
          .sees("No submitted filing");
      auditor
          .types("Only this filing", "")
          .presses("Run the replay")
          .sees("No difference was found");
      try (AutoCloseable earlier = Miscalculated.seal(claim)) {
        auditor
            .types("Only this filing", claim.read(DemoAccount.AUDITOR).get("reference").asText())
            .presses("Run the replay")
            .sees("One needs your attention", "The sealed result stands", "5,169,419.9")
            .checks("replay");
      }

      Zipped dossier = Zipped.of(Files.readAllBytes(download.path()));
      for (String name : List.of("index.html", "version-1.html")) {
        Files.writeString(folder.resolve(name), dossier.text("readable/" + name));
      }
      auditor.page().navigate(folder.resolve("index.html").toUri().toString());
      auditor
          .sees("report.txt")
          .checks("dossier-index")
          .presses("Version 1: results and explanation");
      auditor.sees("Net cost of the obligation", "5,169,319.90").checks("dossier-calculation");
    }
  }
}
