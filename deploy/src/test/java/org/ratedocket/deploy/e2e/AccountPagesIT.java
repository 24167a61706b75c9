package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.e2e.api.TestFiling;
import org.ratedocket.deploy.local.DemoAccount;

/** A walk through the demo's accounts, which leaves them as they were. */
class AccountPagesIT {
  @Test
  void anApproverGoesFromTheBalancesToAnInvoice() {
    try (Actor approver = Actor.signedIn(DemoAccount.APPROVER)) {
      approver.opens("/accounts").sees("Balances").checks("accounts");
      approver.presses("Overdue").sees("Days late").checks("accounts-overdue");
      approver
          .opens("/accounts/eu-route/XBL")
          .sees("Interest note", "CHF")
          .checks("account-statement");
      approver.presses("Enter a payment").types("Amount", "1.005").types("Paid on", "2026-12-01");
      approver
          .presses("Enter a payment")
          .sees("more than two decimals")
          .finds("Debtor", "XBL")
          .checks("payment-refused");
      approver
          .opens("/accounts/eu-route/XAL")
          .presses("EU-")
          .sees("Credited and paid")
          .checks("invoice");
      approver.presses("Issue a credit note").types("Flight", "nowhere").types("Reasons", "A test");
      approver.presses("Issue a credit note").sees("is not on");
      approver.opens("/invoices/EUI-2026-000001").sees("6 days at 9.5").checks("interest-note");
      approver.opens("/payments/new/dk-route/interest").sees("DKK to bill");
      approver.opens("/accounts/eu-route/revenue?year=2026").sees("By state");
    }
  }

  @Test
  void anAirlineTicksAFlightIntoAClaim() {
    try (Actor airline = Actor.signedIn(DemoAccount.AIRLINE_FILER)) {
      airline.sees("Overdue invoices").doesNotSee("EU-2026-000002").checks("due-of-airline");
      airline.presses("View SI-").sees("Overdue");
      airline
          .opens("/invoices")
          .doesNotSee("Sample Wings")
          .presses("DK-2026-000001")
          .checks("invoice-of-airline");
      airline
          .ticks("Contest XAL302")
          .presses("Claim against")
          .sees("DK-2026-000001", "Not yet submitted");
      String draft = airline.page().url();
      airline.presses("DK-2026-000001").sees("Credited and paid").opens(draft);
      airline.presses("Flights and reasons");
      assertThat(airline.page().locator("input[value=XAL302]").count()).isOne();
      String id = draft.substring(draft.lastIndexOf('/') + 1);
      new TestFiling(id, "", "", DemoAccount.AIRLINE_FILER, null)
          .then(DemoAccount.AIRLINE_FILER, "discard");
      airline.opens("/operators/XAL").sees("Declare the fleet", "A20N").checks("operator");
    }
  }

  @Test
  void anAdministratorIsToldWhatIsWrongWithAFile() {
    try (Actor admin = Actor.signedIn(DemoAccount.ADMIN)) {
      admin
          .opens("/operators")
          .presses("Import operators")
          .picksFile("operators.csv", "code,name,address,country\nQQQ,Test,1 Road,Nowhere\n");
      admin.presses("Import operators").sees("Row 2", "two-letter code").checks("operators");
    }
  }
}
