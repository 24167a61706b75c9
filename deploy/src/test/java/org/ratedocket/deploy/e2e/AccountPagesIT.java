package org.ratedocket.deploy.e2e;

import org.junit.jupiter.api.Test;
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
      approver.opens("/accounts/eu-route/revenue?year=2026").sees("By state");
    }
  }

  @Test
  void anAdministratorIsToldWhatIsWrongWithAFile() {
    try (Actor admin = Actor.signedIn(DemoAccount.ADMIN)) {
      admin
          .opens("/operators")
          .picksFile("operators.csv", "code,name,address,country\nQQQ,Test,1 Road,Nowhere\n");
      admin.presses("Import operators").sees("Row 2", "two-letter code").checks("operators");
    }
  }
}
