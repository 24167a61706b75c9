package org.ratedocket.domain.regime.us.loop;

import static org.ratedocket.domain.figure.Unit.USD;
import static org.ratedocket.domain.regime.us.loop.Edition.OF_2001;
import static org.ratedocket.domain.regime.us.loop.HighCostLoops.FILING_DAY;
import static org.ratedocket.domain.regime.us.loop.HighCostLoops.TERMS;
import static org.ratedocket.domain.regime.us.loop.Report.WORKING_LOOPS;
import static org.ratedocket.domain.regime.us.loop.Report.YEAR;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;

/** The national average cost of a loop: as published, as frozen, or from all study areas. */
final class NationalAverage {
  private static final LocalDate FREEZE_ENDED = LocalDate.parse("2015-06-30");

  static final Parameter FROZEN_AVERAGE =
      TERMS.parameter("frozenAverage", USD).from("2001-07-01", "240", OF_2001.average("(a)"));

  static final Field<Figure> STATED_AVERAGE =
      TERMS.amount("nationalAverage", Amount.in(USD).positive().usually("100", "3000")).optional();
  static final Field<Boolean> IS_FROZEN = TERMS.flag("averageIsFrozen").orElse(false);

  static final Field<Boolean> IS_PENDING = TERMS.flag("averageIsPending").orElse(false);

  private static final Field<String> STUDY_AREA = TERMS.words("studyArea");
  private static final Field<Figure> AREA_COST =
      TERMS.amount("loopCost", Amount.in(USD).positive());
  static final Table STUDY_AREAS =
      TERMS
          .table("studyAreas", STUDY_AREA, AREA_COST, WORKING_LOOPS)
          .keyedBy(STUDY_AREA)
          .optional();

  static final Field<Figure> AVERAGE_USED =
      TERMS.amount("nationalAverage", USD).labelled("averageUsed").optional();

  private NationalAverage() {}

  static void hasOneSource(Inputs report, Faults faults) {
    long sources =
        Stream.of(
                report.has(STATED_AVERAGE),
                report.get(IS_FROZEN),
                report.has(STUDY_AREAS),
                report.get(IS_PENDING))
            .filter(given -> given)
            .count();
    if (sources == 0) {
      faults.collect(() -> report.get(STATED_AVERAGE));
    } else if (sources > 1) {
      faults.add(STATED_AVERAGE.place(), TERMS.text("severalAverages"));
    }
  }

  static Figure of(Inputs report, Worksheet sheet) {
    Citation definition = Report.edition(report).average("(a)");
    if (report.get(IS_FROZEN)) {
      if (report.get(YEAR).atMonthDay(FILING_DAY).isAfter(FREEZE_ENDED)) {
        sheet.add(
            Finding.warning(TERMS.text("freezeEnded", FREEZE_ENDED))
                .at(IS_FROZEN.place())
                .under(definition));
      }
      return sheet.put(AVERAGE_USED, sheet.get(FROZEN_AVERAGE), definition);
    } else if (report.has(STUDY_AREAS)) {
      Figure cost = report.sum(STUDY_AREAS, AREA_COST).as(TERMS.text("nationalCost"), definition);
      Figure loops =
          report.sum(STUDY_AREAS, WORKING_LOOPS).as(TERMS.text("nationalLoops"), definition);
      return sheet.put(AVERAGE_USED, cost.over(loops), definition);
    }
    return sheet.put(AVERAGE_USED, report.get(STATED_AVERAGE), definition);
  }
}
