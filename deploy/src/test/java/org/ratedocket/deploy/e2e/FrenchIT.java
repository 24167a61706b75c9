package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.TestFiling;
import org.ratedocket.deploy.local.DemoAccount;

/** A French browser, from the sign-in page to a typed figure, and the switch to English. */
@ExtendWith(TestFiling.Closer.class)
class FrenchIT {
  @Test
  void aFilerReadsAndTypesFrenchAndThenSwitches() {
    TestFiling claim = TestFiling.claim("draft");
    try (Actor filer = new Actor(Browser.anonymous("fr-CA"))) {
      filer.opens(claim.path("/sections/benefits"));
      assertThat(filer.page().getAttribute("html", "lang")).isEqualTo("fr");
      Browser.submitSignInForm(filer.page(), DemoAccount.POST_FILER);

      filer
          .enters(filer.page().locator("#in-reasonableProfit"), "42,125")
          .presses("Enregistrer et continuer");
      filer
          .opens(claim.path("/check"))
          .sees("42,125 EUR", "primeren dobiček")
          .doesNotSee("Results")
          .checks("french-check");
      assertThat(claim.draft().at("/inputs/reasonableProfit").asText()).isEqualTo("42.125");

      filer.presses("English").sees("Results", "42.125 EUR");
      filer.opens("/due").sees("What is due");
    }
  }
}
