package org.ratedocket.application.audit;

import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.history.History;
import org.ratedocket.application.storage.Transactions;

/** The ports through which the history is vouched for and checked. */
public record Evidence(Archive archive, Holdings holdings, SignedRecords records, Notary notary) {
  Transactions transactions() {
    return archive.transactions();
  }

  History history() {
    return archive.history();
  }
}
