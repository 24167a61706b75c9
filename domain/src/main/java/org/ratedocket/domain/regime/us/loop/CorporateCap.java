package org.ratedocket.domain.regime.us.loop;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.USD;
import static org.ratedocket.domain.regime.us.loop.Edition.OF_2001;
import static org.ratedocket.domain.regime.us.loop.Edition.OF_2012;
import static org.ratedocket.domain.regime.us.loop.HighCostLoops.TERMS;
import static org.ratedocket.domain.regime.us.loop.Report.CORPORATE_OPERATIONS;
import static org.ratedocket.domain.regime.us.loop.Report.WORKING_LOOPS;

import java.util.List;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.text.Text;

/** The limit on corporate operations expense, which falls for each loop as the area grows. */
final class CorporateCap {
  private static final Parameter SMALL_UP_TO = of("smallAreaUpTo", ONE, "6000", "6000", "(A)");
  private static final Parameter SMALL_BASE = of("smallAreaBase", USD, "33.30853", "42.337", "(A)");
  private static final Parameter SMALL_TAPER =
      of("smallAreaTaper", USD, "0.00246", "0.00328", "(A)");
  private static final Parameter SMALL_FLOOR = of("smallAreaFloor", USD, "50000", "63000", "(A)");
  private static final Parameter MEDIUM_BASE = of("mediumAreaBase", USD, "3.83195", "3.007", "(B)");
  private static final Parameter MEDIUM_LUMP =
      of("mediumAreaLumpSum", USD, "88429.20", "117990", "(B)");
  private static final Parameter LARGE_FROM = of("largeAreaFrom", ONE, "18006", "17887", "(C)");
  private static final Parameter LARGE_CAP = of("largeAreaCap", USD, "8.74472", "9.562", "(C)");
  static final List<Parameter> PARAMETERS =
      List.of(
          SMALL_UP_TO,
          SMALL_BASE,
          SMALL_TAPER,
          SMALL_FLOOR,
          MEDIUM_BASE,
          MEDIUM_LUMP,
          LARGE_FROM,
          LARGE_CAP);

  static final Field<Figure> MONTHLY_CAP = TERMS.amount("monthlyCapPerLoop", USD);
  static final Field<Figure> ALLOWED = TERMS.amount("allowedCorporateOperations", USD).addingUp();

  private CorporateCap() {}

  static Figure allowed(Inputs report, Worksheet sheet) {
    Edition edition = Report.edition(report);
    Figure loops = report.get(WORKING_LOOPS);
    Figure indexed = new PriceIndex(report).indexed(beforeIndexation(loops, edition, sheet), sheet);
    Figure monthly = sheet.put(MONTHLY_CAP, indexed, edition.cap(""));
    Figure yearly =
        monthly.times(Figure.of(12)).times(loops).as(TERMS.text("yearlyCap"), edition.cap(""));

    Figure actual = report.get(CORPORATE_OPERATIONS);
    if (actual.exceeds(yearly)) {
      sheet.add(
          Finding.warning(TERMS.text("capBites", yearly, actual.minus(yearly)))
              .at(CORPORATE_OPERATIONS.place())
              .under(edition.cap("")));
    }
    return sheet.put(ALLOWED, actual.atMost(yearly), edition.cost("(a)(4)"));
  }

  private static Figure beforeIndexation(Figure loops, Edition edition, Worksheet sheet) {
    Text label = TERMS.text("capBeforeIndexation");
    Figure small = sheet.get(SMALL_UP_TO);
    Figure large = sheet.get(LARGE_FROM);
    if (!loops.exceeds(small)) {
      return sheet
          .get(SMALL_BASE)
          .minus(sheet.get(SMALL_TAPER).times(loops))
          .atLeast(sheet.get(SMALL_FLOOR).over(loops))
          .because(TERMS.text("smallArea", small), loops, small)
          .as(label, edition.cap("(A)"));
    } else if (loops.isBelow(large)) {
      return sheet
          .get(MEDIUM_BASE)
          .plus(sheet.get(MEDIUM_LUMP).over(loops))
          .because(TERMS.text("mediumArea", small, large), loops, small, large)
          .as(label, edition.cap("(B)"));
    }
    return sheet
        .get(LARGE_CAP)
        .because(TERMS.text("largeArea", large), loops, large)
        .as(label, edition.cap("(C)"));
  }

  private static Parameter of(String name, Unit unit, String earlier, String later, String clause) {
    return TERMS
        .parameter(name, unit)
        .from(OF_2001.rule().from().toString(), earlier, OF_2001.cap(clause))
        .from(OF_2012.rule().from().toString(), later, OF_2012.cap(clause));
  }
}
