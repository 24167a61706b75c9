package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.text.Codes;

/** The demo shows all that there is to see. */
class DemoIT {
  @Test
  void itHasAFilingOfEachTypeAndEveryStatus() {
    for (FilingType type : Catalogue.installed().filingTypes()) {
      assertThat(ofTheDemo(AUDITOR, "type=" + type.id())).as(type.id()).isTrue();
    }
    for (Status status : Status.values()) {
      boolean unsubmitted = status == Status.DRAFT || status == Status.DISCARDED;
      assertThat(ofTheDemo(unsubmitted ? REFINERY_FILER : AUDITOR, "status=" + Codes.of(status)))
          .as("%s", status)
          .isTrue();
    }
  }

  /** The demo's are dated back, and tests' own filings are not. */
  private static boolean ofTheDemo(DemoAccount reader, String query) {
    Instant end = Instant.parse("2026-12-20T00:00:00Z");
    return Api.get(reader, "/filings?limit=200&" + query)
        .get("items")
        .valueStream()
        .anyMatch(
            filing ->
                Instant.parse(
                        Api.get(reader, "/filings/" + filing.get("id").asText() + "/history")
                            .at("/items/0/at")
                            .asText())
                    .isBefore(end));
  }
}
