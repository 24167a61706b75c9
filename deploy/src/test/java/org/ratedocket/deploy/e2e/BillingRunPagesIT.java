package org.ratedocket.deploy.e2e;

import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;

import java.util.UUID;
import org.junit.jupiter.api.Test;

/** A run in the browser, over the demo's zones. It is cancelled in the end, so it bills nothing. */
class BillingRunPagesIT {
  @Test
  void anAnalystUploadsFlightsAndCorrectsOneThatIsHeld() {
    String id = "W" + UUID.randomUUID().toString().substring(0, 6);
    String run;
    try (Actor analyst = Actor.signedIn(ANALYST)) {
      analyst
          .opens("/billing-runs")
          .sees("October 2026", "Issued")
          .checks("billing-runs")
          .presses("Upload flights")
          .presses("Upload and price")
          .sees("Enter the month")
          .checks("billing-upload")
          .ticks("Eurocontrol")
          .types("Month of the flights", "2026-11")
          .picksFile(
              "walk.csv",
              """
              flight_id,period_start,adep,ades,operator,aircraft_type
              %1$s-1,2026-11-30,XAAA,XCCC,%2$s,A20N
              %1$s-2,2026-11-30,XAAA,XCCC,%2$s,NA
              %1$s-3,2026-11-30,XAAA,XAAA,%2$s,E190
              """
                  .formatted(id, "XAL"))
          .presses("Upload and price")
          .sees("3 rows in = 1 priced + 1 exempt + 1 held")
          .checks("billing-run");
      run = analyst.page().url();
      analyst
          .presses("Neither the aircraft")
          .checks("billing-held")
          .presses(id + "-2")
          .types("Aircraft type", "E190")
          .presses("Save and price")
          .sees("Give your reasons")
          .finds("Aircraft type", "E190")
          .checks("billing-correct")
          .types("Reasons", "From the flight plan")
          .presses("Save and price")
          .sees("Corrected", "with the same result", "from XAAA to XCCC")
          .unfolds(", XA")
          .sees("41.20")
          .checks("billing-flight");
      analyst.opens(run).sees("Aircraft type: none to E190", "must issue the run");
    }
    try (Actor approver = Actor.signedIn(APPROVER)) {
      approver
          .opens(run)
          .sees("Issuing makes one invoice")
          .unfolds("Cancel the run")
          .types("Reasons", "Only a test")
          .presses("Confirm the cancellation")
          .sees("This run was cancelled");
    }
  }
}
