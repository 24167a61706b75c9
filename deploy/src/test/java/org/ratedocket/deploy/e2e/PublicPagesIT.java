package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.e2e.api.TestFiling;

/** The public calculators, what-if and the register in a browser. */
class PublicPagesIT {
  @Test
  void aVisitorUploadsTariffsFindsTheHighestThatCompliesAndReadsTheRegister() {
    try (Actor visitor = new Actor(Browser.anonymous())) {
      visitor
          .opens("/calculators/nl-termination-check")
          .presses("Upload or paste")
          .picksFile(
              "traffic.csv",
              "period,calls,minutes,startTariff,minuteTariff\npeak,0,8400000,0,0.9\n")
          .checks("public-upload")
          .presses("Show the preview")
          .checks("public-preview")
          .presses("Calculate with these values")
          .sees("results of your inputs")
          .unfolds("Average tariff")
          .unfolds("Revenue")
          .sees("8,400,000")
          .checks("public-own");
      // The cap of 0.82, less periodic charges of 0.5 a minute.
      visitor
          .presses("What-if")
          .types("Vary", "traffic/1/minuteTariff")
          .presses("Find the value")
          .sees("The highest value", "is 0.32")
          .checks("what-if-solved");
      visitor.presses("Rank the inputs").sees("Effect if raised").checks("what-if-ranked");
      visitor
          .presses("Tariff register")
          .checks("register")
          .presses("Caribbean en-route unit rate, 2025")
          .sees("Caribbean en-route unit rate, 2024")
          .checks("register-entry");
    }
  }

  @Test
  void aFilerSignsInAndTurnsACalculationIntoADraft() {
    try (Actor filer = new Actor(Browser.anonymous())) {
      filer
          .opens("/calculators/si-postal-uso")
          .types("Reasonable profit", "612345")
          .page()
          .click(".rd-at-hand button");
      filer.sees("results of your inputs");
      String result = filer.page().locator(".rd-headline strong").innerText();
      filer.presses("Sign in and turn").presses("Continue to the draft").sees("not signed in yet");
      // The header's link, which must not leave the page either.
      Page beside = filer.page().waitForPopup(() -> filer.presses("Sign in (new tab)"));
      Browser.submitSignInForm(beside, POST_FILER);
      filer
          .presses("Continue to the draft")
          .types("Period", "2025")
          .presses("Start the draft")
          .sees("begun already")
          .checks("public-draft");
      filer.types("Period", "2039").presses("Start the draft").sees("now in this draft");
      TestFiling draft =
          new TestFiling(
              URI.create(filer.page().url()).getPath().substring("/filings/".length()),
              "si-postal-claim",
              "2039",
              POST_FILER,
              POST_FILER);
      try {
        filer.opens(draft.path("/results")).sees(result);
        filer
            .presses("Try a what-if")
            .presses("Rank the inputs")
            .sees("Effect if raised", result)
            .checks("what-if-filing");
      } finally {
        draft.then(POST_FILER, "discard");
      }
    }
  }

  @Test
  void anApproverTriesARateOnAllBudgetsAndSeesWhatThePublicSees() throws IOException {
    try (Actor approver = Actor.signedIn(APPROVER)) {
      approver.presses("What-if").types("Type of filing", "fr-sara-budget").presses("Continue");
      approver
          .enters(approver.page().locator("[name='if.parameter:returnRate']"), "6")
          .presses("Show the effect")
          .presses("Monthly effect of the change in equity")
          .sees("Total effect on", "45,250")
          .checks("what-if-impact");
      Download csv =
          approver.page().waitForDownload(() -> approver.page().getByText("as CSV").click());
      assertThat(Files.readAllLines(csv.path()).stream().skip(1))
          .hasSizeGreaterThan(2)
          .allMatch(line -> line.contains("parameter:returnRate=6"));

      String id =
          Stack.anonymous().get("/api/v1/register?type=fr-sara-monthly-price").path("items[0].id");
      approver
          .opens("/filings/" + id)
          .presses("Public register")
          .sees("Anyone can read this", "Take out of the register")
          .checks("register-marking");
    }
  }
}
