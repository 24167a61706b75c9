package org.ratedocket.application.notice;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.text.Texts;

/** The administrator's view of the outbox. It says nothing of filings, which they may not read. */
public final class MailRoom {
  public static final int MOST_LISTED = 100;

  /**
   * How mail stands.
   *
   * @param server null if none is configured
   */
  public record Standing(
      @Nullable String server, Map<Mail.State, Integer> counts, List<Mail> mail) {
    public int count(Mail.State state) {
      return counts.getOrDefault(state, 0);
    }
  }

  private final Transactions transactions;
  private final Outbox outbox;
  private final Mailer mailer;
  private final Clock clock;

  public MailRoom(Transactions transactions, Outbox outbox, Mailer mailer, Clock clock) {
    this.transactions = transactions;
    this.outbox = outbox;
    this.mailer = mailer;
    this.clock = clock;
  }

  public Standing standing(Caller caller) {
    caller.require(Texts.beside(MailRoom.class).text("verb.readOutbox"), Role.ADMIN);
    return transactions.run(
        () ->
            new Standing(mailer.server().orElse(null), outbox.counts(), outbox.list(MOST_LISTED)));
  }

  /** Has all that failed tried again at once, and gives its number. */
  public int retry(Caller caller) {
    caller.require(Texts.beside(MailRoom.class).text("verb.retry"), Role.ADMIN);
    return transactions.run(() -> outbox.release(clock.instant()));
  }
}
