package org.ratedocket.application.account;

import java.time.ZoneId;
import org.ratedocket.application.history.Act;
import org.ratedocket.domain.account.Invoice;

/** Tells a company of a document in its account, within the transaction that issues it. */
@FunctionalInterface
public interface Announcer {
  void issued(Invoice document, String organisation, ZoneId zone, Act act);
}
