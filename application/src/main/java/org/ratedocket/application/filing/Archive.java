package org.ratedocket.application.filing;

import org.ratedocket.application.history.History;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.Quota;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.time.Timetable;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Precedent;

/** The ports and services through which the use cases of filing keep their state. */
public record Archive(
    Transactions transactions,
    Filings filings,
    Versions versions,
    Decisions decisions,
    Documents documents,
    Quota quota,
    History history,
    Organisations organisations,
    Datasets datasets,
    Timetable timetable,
    Switchboard switchboard,
    InvoiceRecords invoices,
    Iterable<Follower> followers) {

  /** A submitted filing's figures as allowed. It checks nobody's rights. */
  public Precedent precedent(Filing filing) {
    return new SealedPrecedent(this, filing);
  }

  Archive with(Timetable other) {
    return new Archive(
        transactions,
        filings,
        versions,
        decisions,
        documents,
        quota,
        history,
        organisations,
        datasets,
        other,
        switchboard,
        invoices,
        followers);
  }
}
