package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.TestFiling;

/** Each role's first pages. */
@ExtendWith(TestFiling.Closer.class)
class DashboardPagesIT {
  @Test
  void aCompanySeesWhatWaitsOnItAndStaffSeeTheirWork() throws IOException {
    TestFiling.claim("questioned");
    TestFiling.claim("returned");
    TestFiling.claim("proposed").then(APPROVER, "sendBack");
    try (Actor filer = Actor.signedIn(POST_FILER)) {
      filer
          .sees(
              "A question to answer",
              "Reasons to return",
              "To be filed",
              "Decisions on your filings",
              "Allowed ")
          .doesNotSee("sent the proposal back")
          .checks("dashboard-company")
          .presses("Answer")
          .sees("Why?");
    }
    try (Actor analyst = Actor.signedIn(ANALYST)) {
      analyst.sees("Your reviews", "The approver sent the proposal back").checks("dashboard-queue");
      analyst
          .presses("Determinations")
          .sees("Due or in draft", "Start")
          .checks("dashboard-determinations");
      analyst
          .presses("Who has not filed")
          .sees("Still in time", "Extend")
          .checks("dashboard-not-filed");
      analyst
          .types("Period", "soon")
          .presses("Apply filters")
          .sees("“soon” is not a period")
          .finds("Period", "soon");
      analyst
          .presses("Claimed against allowed")
          .sees("By type and company")
          .checks("dashboard-claimed");
      analyst.presses("Time to decision").sees("Median days").checks("dashboard-time");

      analyst.opens("/filings").checks("dashboard-filings");
      analyst
          .types("Search", "postal")
          .types("Period", "2023")
          .presses("Apply filters")
          .sees("1 filing");
      Path export =
          analyst.page().waitForDownload(() -> analyst.page().click("text=Download as CSV")).path();
      assertThat(Files.readAllLines(export)).hasSize(2).last().asString().contains(",2023,");
    }
  }

  @Test
  void anAdministratorSwitchesARegimeOffAndSeesItMarked() {
    try (Actor admin = Actor.signedIn(ADMIN)) {
      admin.presses("Switch regimes on and off");
      String button = "form[action='/regimes/nl-termination'] button";
      admin.page().click(button);
      try {
        admin.sees("is off.", "Switched off").checks("regimes");
        admin
            .opens("/organisations/details?code=post")
            .sees("This regime is switched off", "it is published to the company")
            .checks("enrolment");
      } finally {
        admin.opens("/regimes").page().click(button);
      }
      admin.sees("is on.");
    }
  }
}
