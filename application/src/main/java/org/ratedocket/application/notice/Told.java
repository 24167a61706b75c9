package org.ratedocket.application.notice;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.time.Deadline;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * A notice in words.
 *
 * @param about the filing or the flights that it concerns
 */
public record Told(Notice notice, Text headline, Text about) {
  private static final Texts LABELS = Texts.beside(Told.class);

  static Told of(Notice notice, Catalogue catalogue) {
    return notice.invoice().isPresent()
        ? ofInvoice(notice, catalogue)
        : new Told(notice, headline(notice), notice.topic().title(catalogue));
  }

  private static Told ofInvoice(Notice notice, Catalogue catalogue) {
    Subject subject = notice.topic().subject();
    String[] total = notice.detail().split(" ", 2);
    Object regime =
        catalogue.regimes().stream()
            .filter(known -> known.id().equals(subject.type()))
            .<Object>map(Regime::title)
            .findFirst()
            .orElse(subject.type());
    return new Told(
        notice,
        LABELS.text(
            "headline." + notice.kind(), subject.matter(), new BigDecimal(total[0]), total[1]),
        LABELS.text("aboutInvoice", notice.topic().company(), regime, subject.period().shown()));
  }

  /** The sentence that gives its day, if it has one. */
  public Optional<Text> deadline() {
    ZoneId zone = notice.topic().zone();
    boolean meeting =
        notice.kind().equals(Codes.of(Action.MEET))
            || notice.detail().equals(Codes.of(Deadline.Kind.MEETING));
    return Optional.ofNullable(notice.day())
        .map(
            day ->
                LABELS.text(
                    notice.invoice().isPresent()
                        ? "payBy"
                        : meeting ? "meetingDay" : hadPassed(notice) ? "deadlineWas" : "deadlineIs",
                    day,
                    zone));
  }

  /** The authority's deliberation does not leave the app, even in mail to its own staff. */
  public String wordsForMail() {
    return Codes.find(Action.class, notice.kind()).filter(Action::isInternal).isPresent()
        ? ""
        : notice.words();
  }

  private static Text headline(Notice notice) {
    if (notice.kind().equals(Notice.REMINDER)) {
      Text what = Codes.find(Deadline.Kind.class, notice.detail()).orElseThrow().label();
      return LABELS.text(hadPassed(notice) ? "headline.missed" : "headline.reminder", what);
    }
    String key = "headline." + notice.kind();
    return switch (notice.kind()) {
      case "decide" ->
          LABELS.text(key, Codes.find(Status.class, notice.detail()).orElseThrow().label());
      case "mark" ->
          LABELS.text(key, Codes.find(Standing.class, notice.detail()).orElseThrow().label());
      case "assign" ->
          LABELS.text(
              notice.audience().kind() == Audience.Kind.PERSON ? "headline.assignedToYou" : key);
      default -> LABELS.text(key);
    };
  }

  private static boolean hadPassed(Notice notice) {
    return notice.day() != null
        && LocalDate.ofInstant(notice.at(), notice.topic().zone()).isAfter(notice.day());
  }
}
