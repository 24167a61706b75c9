package org.ratedocket.application.notice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.time.Deadline;
import org.ratedocket.application.time.Deadlines;
import org.ratedocket.domain.text.Codes;

/**
 * Reminds seven days and one day before a deadline. A reminder's id follows from what it is for, so
 * it is given once however often, and on however many nodes, this runs.
 */
public final class Reminders {
  private static final int EARLY = 7;
  private static final int LAST = 1;

  private final Archive archive;
  private final Deadlines deadlines;
  private final Notifier notifier;
  private final Clock clock;

  public Reminders(Archive archive, Deadlines deadlines, Notifier notifier, Clock clock) {
    this.archive = archive;
    this.deadlines = deadlines;
    this.notifier = notifier;
    this.clock = clock;
  }

  /** Gives those that are due by now. One company's failure keeps no other from its reminders. */
  public void run() {
    List<Runnable> rounds = new ArrayList<>();
    for (Organisation company : archive.transactions().run(archive.organisations()::all)) {
      rounds.add(
          () ->
              deadlines
                  .of(company)
                  .forEach(deadline -> remind(deadline, Audience.company(company.id()))));
    }
    rounds.add(() -> deadlines.ofAuthority(true).forEach(this::remindStaff));
    RuntimeException failure = null;
    for (Runnable round : rounds) {
      try {
        archive
            .transactions()
            .run(
                () -> {
                  round.run();
                  return round;
                });
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Only of what the authority itself must do. */
  private void remindStaff(Deadline deadline) {
    switch (deadline.kind()) {
      case START, SUBMIT, MEETING -> remind(deadline, Recipients.reviewer(deadline.analyst()));
      case DECISION -> {
        remind(deadline, Recipients.reviewer(deadline.analyst()));
        remind(deadline, Audience.holding(Role.APPROVER));
      }
      default -> {}
    }
  }

  /** After downtime only the later reminder is given, up to a week past the deadline. */
  private void remind(Deadline deadline, Audience audience) {
    Instant now = clock.instant();
    long left =
        ChronoUnit.DAYS.between(LocalDate.ofInstant(now, deadline.topic().zone()), deadline.day());
    int lead = left <= LAST ? LAST : EARLY;
    // Whoever was given the day as late as this has just been told of it.
    boolean justTold =
        deadline.setOn() != null && !deadline.setOn().isBefore(deadline.day().minusDays(lead));
    if (Math.abs(left) <= EARLY && !justTold) {
      String key =
          deadline.id()
              + "/"
              + deadline.day()
              + "/"
              + lead
              + "/"
              + audience.kind().name()
              + "/"
              + audience.id();
      notifier.post(
          new Notice(
              UUID.nameUUIDFromBytes(key.getBytes(UTF_8)),
              audience,
              Notice.REMINDER,
              Codes.of(deadline.kind()),
              deadline.topic(),
              null,
              now,
              deadline.day(),
              ""));
    }
  }
}
