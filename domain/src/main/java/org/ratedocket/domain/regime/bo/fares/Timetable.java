package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.regime.bo.fares.AirFares.METHOD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;
import static org.ratedocket.domain.regime.bo.fares.Study.YEAR;
import static org.ratedocket.domain.regime.bo.fares.Study.YEARS;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Circumstances;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;

/** The dates of a tariff study and of the period for which it sets fares. */
final class Timetable {
  private static final Unit MONTHS = Unit.of("months");
  private static final int DATA_MONTHS = 6;
  private static final int STUDY_MONTHS = 3;

  static final int PERIOD_YEARS = 4;
  static final int COMMENT_DAYS = 15;

  static final Parameter PERIOD =
      AirFares.statutory("tariffPeriod", String.valueOf(PERIOD_YEARS), YEARS, "17");
  private static final Parameter COMMENTS =
      OfficeDays.limit("commentPeriod", String.valueOf(COMMENT_DAYS), "19");
  static final List<Parameter> PARAMETERS =
      List.of(
          PERIOD,
          COMMENTS,
          AirFares.statutory("dataLeadTime", String.valueOf(DATA_MONTHS), MONTHS, "18"),
          AirFares.statutory("studyLeadTime", String.valueOf(STUDY_MONTHS), MONTHS, "19"));

  static final Field<LocalDate> SHARED_ON = TERMS.day("studySharedOn").optional();

  static final Field<LocalDate> DATA_DUE = TERMS.day("dataDueOn");
  static final Field<LocalDate> STUDY_DUE = TERMS.day("studyDueOn");
  static final Field<LocalDate> COMMENTS_DUE = TERMS.day("commentsDueOn").optional();
  static final Field<LocalDate> STARTS = TERMS.day("periodStartsOn");
  static final Field<LocalDate> ENDS = TERMS.day("periodEndsOn");

  private Timetable() {}

  static LocalDate start(Year year) {
    return year.atMonth(Month.OCTOBER).atDay(1);
  }

  static LocalDate dataDue(Year year) {
    return start(year).minusMonths(DATA_MONTHS);
  }

  static LocalDate studyDue(Year year) {
    return start(year).minusMonths(STUDY_MONTHS);
  }

  static void show(Inputs study, Worksheet sheet) {
    Year year = study.get(YEAR);
    sheet.put(DATA_DUE, dataDue(year));
    sheet.put(STUDY_DUE, studyDue(year));
    sheet.put(STARTS, start(year));
    sheet.put(ENDS, start(year).plusYears(sheet.get(PERIOD).wholeValue()).minusDays(1));
    if (study.has(SHARED_ON)) {
      OfficeDays days = new OfficeDays(study, sheet);
      sheet.put(
          COMMENTS_DUE,
          days.after(study.get(SHARED_ON), sheet.get(COMMENTS), METHOD.article("19")));
    }
  }

  /** The first version is sealed before it can be shared, so only a later one has this day. */
  static Supply.Given sharedOn(Circumstances study) {
    return study
        .commentsOpenedOn()
        .map(day -> Supply.Given.of(SHARED_ON, day, TERMS.text("origin.shared")))
        .orElseGet(() -> new Supply.Given(Entries.NONE, TERMS.text("origin.notShared")));
  }
}
