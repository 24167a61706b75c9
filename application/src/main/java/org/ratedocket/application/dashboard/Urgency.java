package org.ratedocket.application.dashboard;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.text.Text;

/**
 * How pressing a filing is for the authority, and why.
 *
 * @param reasons the gravest first
 * @param since when the latest version was submitted
 */
public record Urgency(List<Reason> reasons, Instant since, int daysWaited) {
  /** A date of the law that is no further off than this presses. */
  private static final int DAYS_AHEAD = 14;

  /** By level, then by the day of the gravest reason, then by time waited. */
  public static final Comparator<Urgency> MOST_FIRST =
      Comparator.comparing(Urgency::level)
          .thenComparing(
              urgency ->
                  urgency.level() == Level.WAITING ? LocalDate.MAX : urgency.reasons().get(0).day())
          .thenComparing(Urgency::since);

  /** The gravest first. */
  public enum Level {
    OVERDUE,
    SOON,
    /** Something has happened that the authority can now act on. */
    READY,
    WAITING
  }

  /** What makes a filing pressing. */
  public enum Cause {
    DECISION_OVERDUE(Level.OVERDUE),
    MILESTONE_PASSED(Level.OVERDUE),
    DECISION_SOON(Level.SOON),
    MILESTONE_SOON(Level.SOON),
    SENT_BACK(Level.READY),
    REPLIED(Level.READY),
    ANSWER_OVERDUE(Level.READY),
    PERIOD_ENDED(Level.READY),
    DECISION_LATER(Level.WAITING);

    private final Level level;

    Cause(Level level) {
      this.level = level;
    }
  }

  /** A cause and its day; {@code milestone} names the date of the law, where it is one. */
  public record Reason(Cause cause, LocalDate day, @Nullable Text milestone) {}

  /** For a filing that is with the authority. {@code decisionDue} is null if the law sets none. */
  public static Urgency of(
      Filing filing, FilingType type, @Nullable LocalDate decisionDue, Instant now) {
    Submission submission = requireNonNull(filing.submission());
    Function<Instant, LocalDate> dayOf = moment -> LocalDate.ofInstant(moment, type.zone());
    LocalDate today = dayOf.apply(now);
    LocalDate horizon = today.plusDays(DAYS_AHEAD);
    List<Reason> reasons = new ArrayList<>();
    if (decisionDue != null) {
      Cause cause =
          today.isAfter(decisionDue)
              ? Cause.DECISION_OVERDUE
              : decisionDue.isAfter(horizon) ? Cause.DECISION_LATER : Cause.DECISION_SOON;
      reasons.add(new Reason(cause, decisionDue, null));
    }
    milestone(filing, type, today)
        .filter(reason -> !reason.day().isAfter(horizon))
        .ifPresent(reasons::add);
    if (filing.status() != Status.PROPOSED) {
      filing
          .standingStatement()
          .filter(last -> last.action() == Action.SEND_BACK)
          .ifPresent(
              last -> reasons.add(new Reason(Cause.SENT_BACK, dayOf.apply(last.at()), null)));
      unreadReply(filing)
          .ifPresent(at -> reasons.add(new Reason(Cause.REPLIED, dayOf.apply(at), null)));
      reasons.addAll(lapsed(filing.caseFile(), today));
    }
    reasons.sort(
        Comparator.comparing((Reason reason) -> reason.cause().level).thenComparing(Reason::day));
    long waited = ChronoUnit.DAYS.between(dayOf.apply(submission.at()), today);
    return new Urgency(List.copyOf(reasons), submission.at(), Math.toIntExact(Math.max(0, waited)));
  }

  public Level level() {
    return reasons.isEmpty() ? Level.WAITING : reasons.get(0).cause().level;
  }

  /** The next one; or the last, once all have passed with the filing still open. */
  private static Optional<Reason> milestone(Filing filing, FilingType type, LocalDate today) {
    List<Reason> all = new ArrayList<>();
    for (FilingType.Milestone milestone : type.milestones()) {
      LocalDate day = milestone.day().apply(filing.subject().period());
      all.add(
          new Reason(
              today.isAfter(day) ? Cause.MILESTONE_PASSED : Cause.MILESTONE_SOON,
              day,
              milestone.label()));
    }
    Comparator<Reason> byDay = Comparator.comparing(Reason::day);
    return all.stream()
        .filter(reason -> reason.cause() == Cause.MILESTONE_SOON)
        .min(byDay)
        .or(() -> all.stream().max(byDay));
  }

  /** The first reply since the authority last wrote anything on the file. */
  private static Optional<Instant> unreadReply(Filing filing) {
    Instant first = null;
    for (Paper paper : filing.caseFile().papers()) {
      Instant at = paper.writing().at();
      if (!(paper instanceof Paper.Reply)) {
        first = null;
      } else if (first == null
          && filing.statements().stream().noneMatch(said -> said.at().isAfter(at))) {
        first = at;
      }
    }
    return Optional.ofNullable(first);
  }

  private static List<Reason> lapsed(CaseFile file, LocalDate today) {
    Stream<Reason> answer =
        file.unanswered().stream()
            .map(file::due)
            .filter(today::isAfter)
            .sorted()
            .limit(1)
            .map(day -> new Reason(Cause.ANSWER_OVERDUE, day, null));
    Stream<Reason> period =
        Stream.of(Action.CONSULT, Action.OPEN_EVIDENCE)
            .flatMap(opening -> file.window(opening).stream())
            .map(file::due)
            .filter(today::isAfter)
            .map(day -> new Reason(Cause.PERIOD_ENDED, day, null));
    return Stream.concat(answer, period).toList();
  }
}
