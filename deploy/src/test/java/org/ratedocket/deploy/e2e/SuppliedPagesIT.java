package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An airline sees which answers come from the authority's records, and where rates come from. */
class SuppliedPagesIT {
  @Test
  void aNoticeShowsWhatIsNotTypedWithItsOrigin() {
    try (Actor filer = Actor.signedIn(AIRLINE_FILER)) {
      filer
          .opens("/filings/new?type=bo-promotion-notice")
          .types("Period", "2026-06")
          .types("Promotion", "Winter sale")
          .presses("Start");
      String filing = URI.create(filer.page().url()).getPath();
      try {
        filer.opens(filing + "/sections/dates").doesNotSee("The day on which the ATT is told");
        filer
            .opens(filing + "/check")
            .sees(
                "Answers from the authority’s records",
                "first submitted",
                "other notices for the same years: RD-")
            .checks("supplied-check");
        assertThat(filer.page().locator("#answers-dates a[href*=sections]").count()).isOne();
        assertThat(filer.page().locator("#answers-otherPromotions").innerText())
            .doesNotContain("Change");
      } finally {
        String path = "/api/v1" + filing;
        Stack.as(AIRLINE_FILER)
            .contentType("application/json")
            .body(Map.of("revision", Stack.as(AIRLINE_FILER).get(path).<Integer>path("revision")))
            .post(path + "/actions/discard")
            .then()
            .statusCode(200);
      }
      filer
          .opens("/reference-data/si-terminal-rates")
          .sees("came into force")
          .checks("published-rates");
    }
  }
}
