package org.ratedocket.web.dashboard;

import java.util.List;
import org.ratedocket.application.account.Accounts;

/** A company's overdue invoices and interest notes, the longest overdue first. */
public record Arrears(List<Accounts.Late> all) {
  private static final int MOST_SHOWN = 5;

  public List<Accounts.Late> shown() {
    return all.stream().limit(MOST_SHOWN).toList();
  }

  public boolean hasMore() {
    return all.size() > MOST_SHOWN;
  }
}
