package org.ratedocket.domain.regime.ca.pension;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.ca.pension.PensionPlan.MILLIONS;
import static org.ratedocket.domain.regime.ca.pension.PensionPlan.TERMS;
import static org.ratedocket.domain.regime.ca.pension.PensionPlan.YEARS;
import static org.ratedocket.domain.regime.ca.pension.Projection.EARNINGS;
import static org.ratedocket.domain.regime.ca.pension.Projection.RETURN;
import static org.ratedocket.domain.regime.ca.pension.Projection.YEAR;

import java.time.Year;
import java.util.Collections;
import java.util.List;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;

/** What a three-yearly review projects, and the years that the regulations single out. */
record Review(Year ends, Projection projection) {
  static final Field<Regulations> RULES = TERMS.choice("rules", Regulations.values()).optional();
  static final Field<Year> ENDS = TERMS.year("reviewEnds");
  static final Field<Figure> OPENING_ASSETS =
      TERMS.amount("openingAssets", Amount.in(MILLIONS).usually("100", "100000000"));
  static final Field<Figure> PAYMENTS =
      TERMS.amount("payments", Amount.in(MILLIONS).usually("100", "100000000"));
  static final Field<Figure> SCHEDULED_RATE =
      TERMS.amount("scheduledRate", Amount.in(PERCENT).atMost("100").usually("2", "20")).optional();
  static final Table PROJECTION =
      TERMS
          .table(
              "projection",
              YEAR,
              EARNINGS,
              PAYMENTS,
              RETURN,
              SCHEDULED_RATE,
              SeparateBenefits.CONTRIBUTIONS,
              SeparateBenefits.PAYMENTS,
              SeparateBenefits.ASSETS)
          .keyedBy(YEAR);

  private static final int NEAR = 10;
  private static final int FAR = 60;
  static final Year FIRST_REVIEW_ENDS = Year.of(2000);
  private static final Year SCHEDULE_HOLDS_TO = Year.of(2002);

  static final Parameter NEAR_YEAR = yearsAfter("nearYear", NEAR);
  static final Parameter FAR_YEAR = yearsAfter("farYear", FAR);

  static Review of(Inputs inputs) {
    return new Review(inputs.get(ENDS), Projection.of(PROJECTION, inputs));
  }

  Year nearYear() {
    return ends.plusYears(NEAR);
  }

  Year farYear() {
    return ends.plusYears(FAR);
  }

  /** The last year whose rate is the one in the Act's schedule. */
  Year lastScheduled() {
    return ends.isBefore(SCHEDULE_HOLDS_TO) ? SCHEDULE_HOLDS_TO : ends;
  }

  boolean isScheduled(Year year) {
    return !year.isAfter(lastScheduled());
  }

  void check(Faults faults) {
    Year needed = farYear().plusYears(1);
    Year latestStart = Collections.min(List.of(lastScheduled().plusYears(1), nearYear()));
    if (projection.first().isAfter(latestStart)) {
      faults.add(PROJECTION.place(), TERMS.text("startsLate", projection.first(), latestStart));
    }
    if (projection.last().isBefore(needed)) {
      faults.add(PROJECTION.place(), TERMS.text("tooShort", projection.last(), needed, farYear()));
    }
    projection.requireNoGap(needed, faults);
    for (Row row : projection.years().headMap(lastScheduled(), true).values()) {
      if (!row.has(SCHEDULED_RATE)) {
        faults.add(row.place(SCHEDULED_RATE), TERMS.text("scheduleNeeded", lastScheduled()));
      }
    }
  }

  void remark(Regulations regulations, Worksheet sheet) {
    int sinceFirst = ends.getValue() - FIRST_REVIEW_ENDS.getValue();
    if (sinceFirst < 0 || sinceFirst % 3 != 0) {
      sheet.add(
          Finding.warning(TERMS.text("offCycle", ends))
              .at(ENDS.place())
              .under(regulations.section("1")));
    }
    projection.years().tailMap(lastScheduled(), false).values().stream()
        .filter(row -> row.has(SCHEDULED_RATE))
        .findFirst()
        .ifPresent(
            row ->
                sheet.add(
                    Finding.note(TERMS.text("scheduleIgnored", lastScheduled()))
                        .at(row.place(SCHEDULED_RATE))
                        .under(regulations.test())));
  }

  private static Parameter yearsAfter(String name, int years) {
    Parameter parameter = TERMS.parameter(name, YEARS);
    for (Regulations each : Regulations.values()) {
      parameter = parameter.from(each.rule().from().toString(), String.valueOf(years), each.test());
    }
    return parameter;
  }
}
