package org.ratedocket.application.notice;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.wording.Addressee;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Texts;

/**
 * Empties the outbox. Any number of nodes may do so at once. No transaction is open while a server
 * is waited for, so a node that dies just after sending sends that one mail again.
 */
public final class Postman {
  private static final Texts LABELS = Texts.beside(Postman.class);

  /** Far longer than any server is waited for. */
  private static final Duration CLAIM = Duration.ofMinutes(10);

  private final Transactions transactions;
  private final Outbox outbox;
  private final NoticeStore notices;
  private final Directory directory;
  private final MailLanguages languages;
  private final Mailer mailer;
  private final Catalogue catalogue;
  private final Clock clock;

  public Postman(
      Transactions transactions,
      Outbox outbox,
      NoticeStore notices,
      Directory directory,
      MailLanguages languages,
      Mailer mailer,
      Catalogue catalogue,
      Clock clock) {
    this.transactions = transactions;
    this.outbox = outbox;
    this.notices = notices;
    this.directory = directory;
    this.languages = languages;
    this.mailer = mailer;
    this.catalogue = catalogue;
    this.clock = clock;
  }

  /** Tries all that is due. */
  public void deliver() {
    while (mailer.server().isPresent() && !Thread.currentThread().isInterrupted()) {
      Instant now = clock.instant();
      Optional<Mail> next = transactions.run(() -> outbox.claim(now, now.plus(CLAIM)));
      if (next.isEmpty()) {
        return;
      }
      attempt(next.get());
    }
  }

  private void attempt(Mail mail) {
    Notice notice = transactions.run(() -> notices.get(mail.notice()));
    try {
      String address = mail.address();
      if (address == null) {
        address(mail, notice);
      } else {
        Addressee.reading(mail.language())
            .tell(() -> mailer.send(mail.id(), address, Told.of(notice, catalogue)));
        save(mail.sent(clock.instant()));
      }
    } catch (Unavailable unavailable) {
      save(mail.deferred(Wording.ENGLISH.say(unavailable.reason()), clock.instant()));
    } catch (Mailer.Undelivered failure) {
      String cause = String.valueOf(failure.getMessage());
      save(
          failure.isLasting()
              ? mail.held(cause, clock.instant())
              : mail.deferred(cause, clock.instant()));
    }
  }

  /** Replaces the mail by a copy for each person, so that one bad address stops no other. */
  private void address(Mail mail, Notice notice) {
    List<Directory.Member> reachable =
        notice.audience().candidates(directory).stream()
            .filter(member -> notice.isFor(member.asCaller()) && member.email() != null)
            .toList();
    Instant now = clock.instant();
    if (reachable.isEmpty()) {
      Audience audience = notice.audience();
      save(
          mail.held(
              Wording.ENGLISH.say(
                  LABELS.text("nobody." + Codes.of(audience.kind()), audience.id())),
              now));
      return;
    }
    transactions.run(
        () -> {
          reachable.stream()
              .filter(member -> !member.person().is(notice.by()))
              .forEach(
                  member ->
                      outbox.add(
                          mail.to(
                              requireNonNull(member.email()), languages.of(member.person()), now)));
          outbox.remove(mail.id());
          return mail;
        });
  }

  private void save(Mail mail) {
    transactions.run(
        () -> {
          outbox.save(mail);
          return mail;
        });
  }
}
