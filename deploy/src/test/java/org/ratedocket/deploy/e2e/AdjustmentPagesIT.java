package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import com.microsoft.playwright.options.SelectOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.TestFiling;

/** From the analyst's adjustments to the company reading them in the decision. */
@ExtendWith(TestFiling.Closer.class)
class AdjustmentPagesIT {
  @Test
  void goesFromAdjustmentToDecision() {
    TestFiling claim = TestFiling.claim("inReview");
    try (Actor analyst = Actor.signedIn(ANALYST);
        Actor filer = Actor.signedIn(POST_FILER)) {
      analyst
          .opens(claim.path(""))
          .presses("Adjust figures")
          .sees("no adjustments yet")
          .checks("adjust-none");
      adjust(analyst, "reasonableProfit")
          .types("Reasonable profit", "much")
          .presses("Save the adjustment");
      analyst.sees("is not a number", "Give the reason").finds("Reasonable profit", "much");
      save(
          analyst.types("Reasonable profit", "500 000"),
          "The return is above the cost of capital.");
      save(
          adjust(analyst, "blindMailCost").enters(analyst.page().locator("#in-blindMailCost"), "1"),
          "A slip of the pen.");

      // The scenario refers to this service, so its row has to go in the same adjustment.
      save(
              adjust(analyst, "services&row=2").ticks("Remove this row"),
              "Parcels are open to competition.")
          .sees("is not listed under");
      analyst.page().selectOption("#other", new SelectOption().setValue("row:scenario:2"));
      analyst.presses("Bring it into this adjustment").page().check("#remove-scenario-2");
      analyst.checks("adjust-form").presses("Save the adjustment");

      adjust(analyst, "benefits");
      analyst.page().selectOption("#in-benefits-3-kind", "tangible");
      analyst.page().fill("#in-benefits-3-label", "Rent from parcel lockers");
      analyst.page().fill("#in-benefits-3-amount", "120000");
      save(analyst, "The accounts show this income.")
          .presses("Take back Adjustment 2")
          .checks("adjust-retract");
      analyst
          .enters(analyst.page().locator("#reason"), "It was right as filed.")
          .presses("Take back");
      analyst
          .sees("4,162,469.90", "−1,006,850.00", "Adjustments that no longer count")
          .checks("adjust-working");
      analyst.presses("History").sees("It was right as filed.", "row 2");

      assertThat(filer.page().navigate(claim.path("/adjustments")).status()).isEqualTo(404);
      claim.then(ANALYST, "propose");
      claim.then(APPROVER, "decide");

      filer.opens(claim.path("")).presses("See claimed against allowed");
      filer.sees("sealed in the decision", "4,162,469.90", "Parcels are open to competition.");
      filer.doesNotSee("A slip of the pen", "right as filed", "Take back").checks("adjust-decided");
      filer
          .page()
          .locator(".rd-pairs a[href*='adjustments/calculation']")
          .getByText("4,162,469.90")
          .first()
          .click();
      filer.unfolds("Net cost before mail");
      filer.sees("Adjusted by the authority, in adjustment 1. The company filed 742,000.00");

      filer
          .opens(claim.path("/adjustments"))
          .page()
          .locator(".rd-paired a[href*='result=']")
          .first()
          .click();
      filer.sees("−644,850.00").presses("Compare").types("Compare", "1").types("With", "allowed");
      filer.types("Flag moves", "25").presses("Show the comparison");
      filer
          .sees("moved by more than 25", "Large move", "Rent from parcel lockers")
          .checks("compare");
    }
  }

  private static Actor adjust(Actor analyst, String input) {
    analyst
        .page()
        .locator("a[href$='input=" + input + "'], a[href*='input=" + input + "#']")
        .click();
    return analyst.sees("All that you change here");
  }

  private static Actor save(Actor analyst, String reason) {
    return analyst.enters(analyst.page().locator("#reason"), reason).presses("Save the adjustment");
  }
}
