package org.ratedocket.application.notice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Language;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * A notice on its way out.
 *
 * @param address null until the directory has said who is in the notice's audience
 * @param at when it is next tried if it waits; otherwise when it was last tried
 * @param failure why the last try failed
 */
public record Mail(
    UUID id,
    UUID notice,
    @Nullable String address,
    Language language,
    State state,
    int attempts,
    Instant queuedAt,
    Instant at,
    @Nullable String failure) {

  /** Where it stands. */
  public enum State {
    WAITING,
    /** Trying again would not help until someone has mended the cause. */
    HELD,
    SENT;

    public Text label() {
      return Texts.beside(Mail.class).text("mail." + Codes.of(this));
    }
  }

  private static final Duration FIRST_PAUSE = Duration.ofSeconds(30);
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  public boolean isWaiting() {
    return state == State.WAITING;
  }

  static Mail of(Notice notice, Instant now) {
    return new Mail(
        notice.id(), notice.id(), null, Language.ENGLISH, State.WAITING, 0, now, now, null);
  }

  /** The id follows from the address, so addressing a notice twice adds nothing. */
  Mail to(String recipient, Language theirs, Instant now) {
    UUID copy = UUID.nameUUIDFromBytes((notice + "/" + recipient).getBytes(UTF_8));
    return new Mail(copy, notice, recipient, theirs, State.WAITING, 0, queuedAt, now, null);
  }

  Mail sent(Instant now) {
    return new Mail(id, notice, address, language, State.SENT, attempts + 1, queuedAt, now, null);
  }

  Mail held(String cause, Instant now) {
    return new Mail(id, notice, address, language, State.HELD, attempts + 1, queuedAt, now, cause);
  }

  /** Each pause is twice the last, up to an hour. It is never given up. */
  Mail deferred(String cause, Instant now) {
    Duration pause = FIRST_PAUSE.multipliedBy(1L << Math.min(attempts, 10));
    Instant next = now.plus(pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE);
    return new Mail(
        id, notice, address, language, State.WAITING, attempts + 1, queuedAt, next, cause);
  }
}
