package org.ratedocket.application.notice;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.UUID;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Follower;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.application.time.Extension;
import org.ratedocket.application.time.Extensions;
import org.ratedocket.application.time.Topic;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.text.Codes;

/** Writes notices and queues their mail, in the transaction of what they tell of. */
public final class Notifier implements Follower {
  private static final int MOST_QUOTED = 600;

  /** An act dated further from now is being replayed, as the demo's are, and is not mailed. */
  private static final Duration NEWS = Duration.ofMinutes(15);

  private final NoticeStore notices;
  private final Outbox outbox;
  private final Mailer mailer;
  private final Recipients recipients;
  private final Clock clock;

  public Notifier(
      NoticeStore notices,
      Outbox outbox,
      Mailer mailer,
      Organisations organisations,
      Catalogue catalogue,
      Clock clock) {
    this.notices = notices;
    this.outbox = outbox;
    this.mailer = mailer;
    this.recipients = new Recipients(organisations, catalogue);
    this.clock = clock;
  }

  @Override
  public void follow(Occurrence occurrence) {
    Filing filing = occurrence.filing();
    Act act = occurrence.event().act();
    String detail =
        switch (occurrence.action()) {
          case DECIDE -> Codes.of(filing.status());
          case MARK -> Codes.of(filing.caseFile().standing());
          default -> "";
        };
    Topic topic = Topic.of(filing, occurrence.type(), occurrence.organisationName());
    LocalDate day =
        Optional.ofNullable(act.details().get("day")).map(LocalDate::parse).orElse(null);
    String words =
        excerpt(act.details().getOrDefault("reasons", act.details().getOrDefault("text", "")));
    for (Audience audience : recipients.of(occurrence.action(), filing, occurrence.caller())) {
      // Those concerned by a determination may see that it was withdrawn, but not why.
      boolean quoted =
          occurrence.action() != Action.WITHDRAW
              || !filing.subject().isDetermination()
              || audience.kind() != Audience.Kind.COMPANY;
      if (!audience.equals(Audience.person(act.by()))) {
        post(
            new Notice(
                UUID.randomUUID(),
                audience,
                act.name(),
                detail,
                topic,
                act.by(),
                act.at(),
                day,
                quoted ? words : ""));
      }
    }
  }

  public void extended(Extensions.Granted granted) {
    Extension extension = granted.extension();
    Subject subject = extension.subject();
    post(
        new Notice(
            UUID.randomUUID(),
            Audience.company(subject.organisation()),
            Notice.EXTENSION,
            "",
            Topic.unstarted(subject, granted.type(), granted.company()),
            extension.by(),
            extension.at(),
            extension.until(),
            excerpt(extension.reasons())));
  }

  public void issued(Invoice document, String organisation, ZoneId zone, Act act) {
    Subject subject =
        new Subject(
            document.regime(),
            organisation,
            Period.Length.MONTH.containing(document.month().atDay(1)),
            document.number(),
            null);
    post(
        new Notice(
            UUID.randomUUID(),
            Audience.company(organisation),
            Codes.of(document.kind()),
            document.total().toPlainString() + " " + document.currency(),
            new Topic(subject, zone, document.buyer().name(), null, null),
            act.by(),
            act.at(),
            document.conditions().due(),
            excerpt(document.grounds().reasons())));
  }

  /** Does nothing if a notice already has this id. */
  void post(Notice notice) {
    Instant now = clock.instant();
    if (notices.add(notice)
        && mailer.server().isPresent()
        && Duration.between(notice.at(), now).abs().compareTo(NEWS) < 0) {
      outbox.add(Mail.of(notice, now));
    }
  }

  private static String excerpt(String words) {
    return words.codePointCount(0, words.length()) <= MOST_QUOTED
        ? words
        : words.substring(0, words.offsetByCodePoints(0, MOST_QUOTED)) + "…";
  }
}
