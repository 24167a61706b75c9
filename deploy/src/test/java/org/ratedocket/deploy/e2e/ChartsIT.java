package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.local.DemoAccount;

class ChartsIT {
  @Test
  void anAnalystGoesFromASealedVersionsChartToAnExplanation() {
    String id =
        Stack.as(DemoAccount.AUDITOR)
            .get("/api/v1/filings?type=fr-sara-monthly-price&status=approved")
            .path("items[0].id");
    try (Actor analyst = Actor.signedIn(DemoAccount.ANALYST)) {
      analyst
          .opens("/filings/" + id + "/versions/1")
          .sees("What makes up the turnover", "What makes up the price at the pump")
          .unfolds("Show the figures")
          .unfolds("Show the figures")
          .checks("charts-sealed");
      Locator figure = analyst.page().locator(".rd-drawing td a").first();
      String crude = figure.innerText();
      assertThat(analyst.page().locator(".rd-strips").first().innerText()).contains(crude);
      figure.click();
      analyst.sees("Cost of crude oil", crude);
    }
  }

  @Test
  void anyoneSeesTheYearsThatThePensionTestCompares() {
    try (Actor visitor = new Actor(Browser.anonymous())) {
      visitor
          .opens("/calculators/ca-pension-rate")
          .sees("First year tested, 2037", "Second year tested, 2087")
          .checks("charts-lines");
    }
  }
}
