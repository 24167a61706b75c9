package org.ratedocket.deploy.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.application.register.Marking;
import org.ratedocket.application.register.RegisterEntries;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Status;

/** The approver enters every accepted tariff and rate in the public register, as it is decided. */
record DemoRegister(Archive archive, RegisterEntries entries, Catalogue catalogue) {
  private static final Duration AFTER_THE_DECISION = Duration.ofMinutes(12);

  void enterAll() {
    Filings.Selection accepted = new Filings.Selection(null, null, null, Status.ACCEPTED, null);
    for (Filing filing : archive.filings().select(accepted, Integer.MAX_VALUE)) {
      if (catalogue.typeOf(filing.subject()).feeds().disclosure() != null) {
        Instant then = filing.decision().orElseThrow().at().plus(AFTER_THE_DECISION);
        new Marking(archive, entries, catalogue, Clock.fixed(then, ZoneOffset.UTC))
            .take(Story.caller(DemoAccount.APPROVER), filing.id(), Marking.Step.ENTER, "");
      }
    }
  }
}
