package org.ratedocket.web.dashboard;

import java.util.List;
import org.ratedocket.application.dashboard.Caseload;
import org.ratedocket.application.dashboard.Urgency;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Pages;

/** A filing in the queue, with why it presses in words. */
public record QueueRow(Caseload.Queued queued) {
  public Card card() {
    return new Card(queued.view());
  }

  public String tray() {
    return Pages.word("tray." + Codes.of(queued.tray()));
  }

  /** Empty for one that only waits. */
  public String level() {
    Urgency.Level level = queued.urgency().level();
    return level == Urgency.Level.WAITING ? "" : Pages.word("urgency." + Codes.of(level));
  }

  public String colour() {
    return switch (queued.urgency().level()) {
      case OVERDUE -> "red";
      case SOON -> "orange";
      case READY, WAITING -> "green";
    };
  }

  public List<String> reasons() {
    return queued.urgency().reasons().stream().map(QueueRow::say).toList();
  }

  public String waited() {
    return Pages.word("daysWaited", queued.urgency().daysWaited());
  }

  public static String say(Urgency.Reason reason) {
    Object milestone = reason.milestone() == null ? "" : reason.milestone();
    return Pages.word("urgentBecause." + Codes.of(reason.cause()), reason.day(), milestone);
  }
}
