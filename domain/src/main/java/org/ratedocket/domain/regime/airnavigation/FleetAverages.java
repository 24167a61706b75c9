package org.ratedocket.domain.regime.airnavigation;

import static org.ratedocket.domain.account.Claim.TERMS;
import static org.ratedocket.domain.account.FleetDeclaration.AIRCRAFT;
import static org.ratedocket.domain.account.FleetDeclaration.DECLARED_ON;
import static org.ratedocket.domain.account.FleetDeclaration.MTOW;
import static org.ratedocket.domain.account.FleetDeclaration.OPERATOR;
import static org.ratedocket.domain.account.FleetDeclaration.TYPE;
import static org.ratedocket.domain.account.FleetDeclaration.VERSIONS;
import static org.ratedocket.domain.account.FleetDeclaration.YEAR;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import org.ratedocket.domain.account.FleetDeclaration;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.law.Rule;

/** What a fleet declaration comes to: an average weight for each type, and how long it holds. */
public final class FleetAverages {
  private static final Field<LocalDate> HOLDS_UNTIL = TERMS.day("holdsUntil");
  private static final Field<Figure> AVERAGE = TERMS.amount("average", Unit.TONNE);
  private static final Field<Figure> FLEET_SIZE = TERMS.amount("fleetSize", Unit.ONE).addingUp();
  private static final Table AVERAGES = TERMS.table("averages", TYPE, AVERAGE).keyedBy(TYPE);

  private FleetAverages() {}

  public static FilingType declaration(String id, Rule law, WeightRule rule, ZoneId zone) {
    return FleetDeclaration.type(
        TERMS
            .calculator(id)
            .rules(law)
            .datedBy(inputs -> inputs.get(DECLARED_ON))
            .section("fleet", VERSIONS)
            .section("declaration", OPERATOR, YEAR, DECLARED_ON)
            .results(FLEET_SIZE, HOLDS_UNTIL, AVERAGES)
            .parameters(rule.validity())
            .readings(rule.onAverage().toArray(Reading[]::new))
            .formula(FLEET_SIZE, (inputs, sheet) -> calculate(inputs, sheet, rule)),
        zone);
  }

  private static void calculate(Inputs fleet, Worksheet sheet, WeightRule rule) {
    LocalDate declared = fleet.get(DECLARED_ON);
    sheet.put(FLEET_SIZE, fleet.sum(VERSIONS, AIRCRAFT), rule.average());
    sheet.put(
        HOLDS_UNTIL, declared.plusMonths(sheet.get(rule.validity()).wholeValue()).minusDays(1));
    if (!fleet.get(YEAR).equals(Year.from(declared))) {
      sheet.warn(TERMS.text("otherYear", fleet.get(YEAR), declared), rule.average());
    }
    fleet.rowsBy(VERSIONS, TYPE).forEach((type, versions) -> average(type, versions, sheet, rule));
  }

  private static void average(String type, List<Row> versions, Worksheet sheet, WeightRule rule) {
    sheet
        .addRow(AVERAGES)
        .put(TYPE, type)
        .put(
            AVERAGE,
            rule.mean().of(versions, MTOW, AIRCRAFT),
            rule.average(),
            rule.onAverage().toArray(Reading[]::new));
    if (versions.size() == 1) {
      sheet.note(TERMS.text("oneVersion", type), rule.average());
    }
    if (!type.matches("[A-Z][A-Z0-9]{1,3}")) {
      sheet.add(
          Finding.warning(TERMS.text("notADesignator", type)).at(versions.get(0).place(TYPE)));
    }
  }
}
