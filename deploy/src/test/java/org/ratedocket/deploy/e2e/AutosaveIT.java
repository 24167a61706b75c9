package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.TestFiling;

/** Nothing typed is lost to a closed tab, a second tab or the end of a sign-in. */
@ExtendWith(TestFiling.Closer.class)
class AutosaveIT {
  private static final String SAVED = "All changes saved";

  @Test
  void typingIsSavedAgainAndAgainWithNoButtonPressed() {
    TestFiling claim = TestFiling.claim();
    try (Actor filer = Actor.signedIn(POST_FILER)) {
      filer
          .opens(claim.path("/sections/services"))
          .types("Service, row 2", "Parcels")
          .sees(SAVED)
          .checks("autosaved");
      filer.types("Service, row 1", "Letters").types("Cost (EUR), row 2", "1 000").sees(SAVED);
      assertThat(claim.draft().at("/inputs/services").toString())
          .isEqualTo("[{\"service\":\"Letters\"},{\"service\":\"Parcels\",\"cost\":\"1000\"}]");

      filer
          .types("Service, row 1", "")
          .sees(SAVED)
          .types("Service, row 3", "Telegrams")
          .presses("Save and go")
          .doesNotSee("Not saved");
      assertThat(claim.draft().at("/inputs/services").findValuesAsText("service"))
          .containsExactly("Parcels", "Telegrams");
      filer.presses("History").sees("Draft changed", "Universal services", "4 saves");
    }
  }

  @Test
  void aSecondTabNeverOverwritesTheFirstUnasked() {
    TestFiling claim = TestFiling.claim();
    try (Actor first = Actor.signedIn(POST_FILER)) {
      Actor second =
          new Actor(first.page().context().newPage()).opens(claim.path("/sections/benefits"));
      first.opens(claim.path("/sections/benefits")).types("Reasonable profit", "111").sees(SAVED);
      second
          .types("mail for the blind", "5")
          .sees(SAVED)
          .types("Reasonable profit", "222")
          .sees("changed the same part");
      assertThat(claim.draft().at("/inputs/reasonableProfit").asText()).isEqualTo("111");
      second
          .presses("Save and go")
          .sees("Saved meanwhile: 111.00 EUR")
          .finds("Reasonable profit", "222");

      claim.then(POST_FILER, "discard");
      second
          .presses("Save and go")
          .sees("Not saved", "Reasonable profit", "222")
          .checks("draft-closed");
    }
  }

  @Test
  void typingOutlastsTheSignIn() {
    TestFiling claim = TestFiling.claim();
    try (Actor filer = Actor.signedIn(POST_FILER)) {
      filer.opens(claim.path("/sections/benefits"));
      endSignIn(filer);
      filer.types("Reasonable profit", "111").sees("Your sign-in has ended");
      signInAgain(filer);
      filer.types("mail for the blind", "5").sees(SAVED);
      assertThat(claim.draft().at("/inputs/reasonableProfit").asText()).isEqualTo("111");
    }
  }

  @Test
  void anyFormIsHandedBackEvenWithoutJavaScript() {
    TestFiling claim = TestFiling.claim("questioned");
    try (Actor filer = new Actor(Browser.signInWithoutJavaScript(POST_FILER))) {
      filer
          .opens(claim.path("/papers"))
          .presses("Answer")
          .types("Your answer", "“Fuel” & <more>\nčšž")
          .picksFile("ledger.txt", "Made up.");
      endSignIn(filer);
      filer.presses("Send the answer").sees("Your sign-in has ended", "ledger.txt");
      signInAgain(filer);
      filer.page().setInputFiles("#file-1", Stack.PROJECT.resolve("README.md"));
      filer.presses("Send it again").sees("Answered", "README.md");
      assertThat(claim.read(POST_FILER).at("/papers/1/text").asText())
          .isEqualTo("“Fuel” & <more>\nčšž");
    }
  }

  /** As when both sessions have run out: only the forms' token is left. */
  private static void endSignIn(Actor person) {
    person
        .page()
        .context()
        .clearCookies(
            new BrowserContext.ClearCookiesOptions().setName(Pattern.compile("^(?!csrf)")));
  }

  private static void signInAgain(Actor person) {
    Page tab =
        person.page().context().waitForPage(() -> person.page().getByText("Sign in again").click());
    Browser.submitSignInForm(tab, POST_FILER);
    tab.close();
  }
}
