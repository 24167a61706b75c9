package org.ratedocket.domain.filing;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * A paper as it was typed, right or wrong. Each act reads only the parts that it has.
 *
 * @param day when a reply is due, or of a meeting
 * @param kind of a report
 * @param about the id of the paper that is answered or extended
 * @param place what a question is about
 * @param last no more evidence will follow
 */
public record Entered(
    String text, String day, String kind, String about, @Nullable Place place, boolean last) {
  private static final Place TEXT = Place.of("text");
  private static final Place DAY = Place.of("day");

  /**
   * Who writes, and when.
   *
   * @param blank the paper's writing, but for its text
   * @param today in the regime's time zone
   * @param statutory the last day of a period that opens today, where the law sets its length
   */
  public record Occasion(
      Writing blank,
      String organisation,
      String organisationName,
      LocalDate today,
      @Nullable LocalDate statutory) {}

  public static Entered of(String text) {
    return new Entered(text, "", "", "", null, false);
  }

  /** Refuses with every fault. A question's place is checked by {@code placeFault}. */
  public Paper read(
      Action action, CaseFile file, Occasion occasion, Function<Place, Optional<Text>> placeFault) {
    Faults faults = new Faults();
    Writing blank = occasion.blank();
    Writing writing =
        new Writing(
            blank.id(),
            blank.version(),
            Writing.required(
                text, TEXT, Labels.FILING.text("textNeeded." + Codes.of(action)), faults),
            blank.files(),
            blank.by(),
            blank.at());
    LocalDate today = occasion.today();
    Paper paper =
        switch (action) {
          case NOTE -> new Paper.Note(writing);
          case SUSPEND -> new Paper.Suspension(writing);
          case REPORT -> new Paper.StaffReport(writing, reportKind(faults));
          case MEET -> new Paper.Meeting(writing, day(day, DAY, faults));
          case ASK -> {
            Optional.ofNullable(place)
                .flatMap(placeFault)
                .ifPresent(fault -> faults.add(Place.of("place"), fault));
            yield new Paper.Question(writing, place, dayFrom(today, "dayPassed", faults));
          }
          case CONSULT, OPEN_EVIDENCE -> new Paper.Window(writing, action, end(occasion, faults));
          case EXTEND -> {
            Paper.Timed timed = about(file, Paper.Timed.class);
            LocalDate next = file.due(timed).plusDays(1);
            yield new Paper.Extension(
                writing,
                timed.id(),
                dayFrom(next.isAfter(today) ? next : today, "notLater", faults));
          }
          case ANSWER -> reply(action, writing, about(file, Paper.Question.class), file, occasion);
          case COMMENT ->
              reply(action, writing, file.window(Action.CONSULT).orElseThrow(), file, occasion);
          case ADDUCE ->
              reply(
                  action, writing, file.window(Action.OPEN_EVIDENCE).orElseThrow(), file, occasion);
          default -> throw new IllegalArgumentException(action + " is not typed as a paper");
        };
    faults.refuseIfAny();
    return paper;
  }

  /** After a fault, the day given is one that passes every later check. */
  static LocalDate day(String typed, Place place, Faults faults) {
    try {
      if (!typed.isBlank()) {
        return Calendar.DAY.read(typed.strip());
      }
      faults.add(place, Labels.FILING.text("dayNeeded"));
    } catch (Unreadable e) {
      faults.add(place, e.reason());
    }
    return LocalDate.MAX;
  }

  private LocalDate end(Occasion occasion, Faults faults) {
    LocalDate statutory = occasion.statutory();
    if (statutory == null) {
      return dayFrom(occasion.today(), "dayPassed", faults);
    }
    if (!day.isBlank() && !day.strip().equals(statutory.toString())) {
      faults.add(DAY, Labels.FILING.text("fixedByLaw", statutory));
    }
    return statutory;
  }

  private LocalDate dayFrom(LocalDate earliest, String key, Faults faults) {
    LocalDate given = day(day, DAY, faults);
    if (given.isBefore(earliest)) {
      faults.add(DAY, Labels.FILING.text(key, earliest));
    }
    return given;
  }

  private Paper.StaffReport.Kind reportKind(Faults faults) {
    Optional<Paper.StaffReport.Kind> known = Codes.find(Paper.StaffReport.Kind.class, kind);
    if (known.isEmpty()) {
      faults.add(Place.of("kind"), Labels.FILING.text("reportKindNeeded"));
    }
    return known.orElse(Paper.StaffReport.Kind.TECHNICAL);
  }

  private <P extends Paper> P about(CaseFile file, Class<P> wanted) {
    return file.find(wanted, about)
        .orElseThrow(() -> new Refusal(Place.of("about"), Labels.FILING.text("noSuchPaper")));
  }

  private Paper reply(
      Action action, Writing writing, Paper.Timed to, CaseFile file, Occasion occasion) {
    return new Paper.Reply(
        writing,
        action,
        to.id(),
        occasion.organisation(),
        occasion.organisationName(),
        occasion.today().isAfter(file.due(to)),
        last && action == Action.ADDUCE);
  }
}
