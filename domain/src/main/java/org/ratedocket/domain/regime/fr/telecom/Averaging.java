package org.ratedocket.domain.regime.fr.telecom;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.regime.fr.telecom.Claim.BENEFITS;
import static org.ratedocket.domain.regime.fr.telecom.Claim.CAPITAL;
import static org.ratedocket.domain.regime.fr.telecom.Claim.COST;
import static org.ratedocket.domain.regime.fr.telecom.Claim.COST_OF_CAPITAL;
import static org.ratedocket.domain.regime.fr.telecom.Claim.FRANC;
import static org.ratedocket.domain.regime.fr.telecom.Claim.GROUP;
import static org.ratedocket.domain.regime.fr.telecom.Claim.LINES;
import static org.ratedocket.domain.regime.fr.telecom.Claim.REFERENCE_SUBSCRIPTION;
import static org.ratedocket.domain.regime.fr.telecom.Claim.REVENUE;
import static org.ratedocket.domain.regime.fr.telecom.Claim.SUBSCRIBERS;
import static org.ratedocket.domain.regime.fr.telecom.Claim.SUBSCRIPTION;
import static org.ratedocket.domain.regime.fr.telecom.Claim.ZONE;
import static org.ratedocket.domain.regime.fr.telecom.Claim.ZONES;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.CODE;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.DECREE;
import static org.ratedocket.domain.regime.fr.telecom.UniversalService.TERMS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Bars;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** Geographic averaging: the cost of serving those whom a commercial operator would not serve. */
final class Averaging {
  private static final Citation TOTAL = CODE.article("R20-33, I");
  private static final Citation OF_ZONE = CODE.article("R20-33, II");
  private static final Citation OF_GROUP = CODE.article("R20-33, III");

  static final Reading UNPROFITABLE_AT_EACH_SUBSCRIPTION =
      TERMS.reading("unprofitableAtEachSubscription", TOTAL);
  static final Reading FIRST_IS_ACTUAL = TERMS.reading("firstIsActual", DECREE.article("2, II"));

  static final Field<Figure> C2_AT_SUBSCRIPTION =
      TERMS.amount("c2AtSubscription", FRANC).addingUp();
  static final Field<Figure> C2_AT_REFERENCE = TERMS.amount("c2AtReference", FRANC).addingUp();

  private static final Field<Figure> AT_SUBSCRIPTION = TERMS.amount("countedAtSubscription", FRANC);
  private static final Field<Figure> AT_REFERENCE = TERMS.amount("countedAtReference", FRANC);
  static final Table BY_ZONE =
      TERMS.table("byZone", ZONE, AT_SUBSCRIPTION, AT_REFERENCE).keyedBy(ZONE);
  static final Chart CHART =
      Bars.of(TERMS.text("chart.zones"), List.of(AT_SUBSCRIPTION, AT_REFERENCE))
          .inEachRowOf(BY_ZONE)
          .largestFirst();

  /** C2(P) and C2(Pe). */
  record Costs(Figure atSubscription, Figure atReference) {}

  private final Figure costOfCapital;
  private final Figure subscription;

  private Averaging(Inputs claim, Field<Figure> subscription) {
    this.costOfCapital = claim.get(COST_OF_CAPITAL);
    this.subscription = claim.get(subscription);
  }

  static Costs costs(Inputs claim, Worksheet sheet) {
    Averaging actual = new Averaging(claim, SUBSCRIPTION);
    Averaging reference = new Averaging(claim, REFERENCE_SUBSCRIPTION);
    Map<String, List<Row>> groupsByZone = claim.rowsBy(SUBSCRIBERS, ZONE);
    List<Figure> atActual = new ArrayList<>();
    List<Figure> atReference = new ArrayList<>();
    for (Row zone : claim.rows(ZONES)) {
      List<Row> groups = groupsByZone.getOrDefault(zone.get(ZONE), List.of());
      Results row = sheet.addRow(BY_ZONE).put(ZONE, zone.get(ZONE));
      atActual.add(row.put(AT_SUBSCRIPTION, actual.counted(zone, groups), TOTAL));
      atReference.add(row.put(AT_REFERENCE, reference.counted(zone, groups), TOTAL));
      warnIfGroupsOutnumber(zone, groups, sheet);
    }
    return new Costs(
        sheet.put(
            C2_AT_SUBSCRIPTION,
            Figures.sum(FRANC, atActual),
            TOTAL,
            UNPROFITABLE_AT_EACH_SUBSCRIPTION,
            FIRST_IS_ACTUAL),
        sheet.put(
            C2_AT_REFERENCE,
            Figures.sum(FRANC, atReference),
            TOTAL,
            UNPROFITABLE_AT_EACH_SUBSCRIPTION));
  }

  private Figure counted(Row zone, List<Row> groups) {
    Figure wholeZone = netCost(zone, zone.title(), OF_ZONE);
    if (wholeZone.signum() > 0) {
      return wholeZone.because(TERMS.text("zoneUnprofitable"));
    }
    return Figures.sum(FRANC, groups, group -> netCost(group, name(group), OF_GROUP).notBelowZero())
        .because(TERMS.text("zoneProfitable"), wholeZone);
  }

  private Figure netCost(Row served, Object name, Citation method) {
    Figure costs =
        served
            .get(COST)
            .plus(served.get(CAPITAL).times(costOfCapital))
            .as(TERMS.text("costsOf", name), method);
    Figure subscriptions = Figure.of(12).times(subscription).times(served.get(LINES));
    Figure income =
        Figures.sum(served.get(REVENUE), subscriptions, served.get(BENEFITS))
            .as(TERMS.text("incomeOf", name, subscription), method);
    return costs.minus(income).as(TERMS.text("netCostOf", name, subscription), method);
  }

  private static Object name(Row group) {
    return group.has(GROUP)
        ? group.title()
        : TERMS.text("groupInRow", group.title(), group.number());
  }

  private static void warnIfGroupsOutnumber(Row zone, List<Row> groups, Worksheet sheet) {
    Figure lines = Figures.sum(ONE, groups, group -> group.get(LINES));
    if (lines.exceeds(zone.get(LINES))) {
      Text text = TERMS.text("groupsOutnumberZone", lines, zone.get(LINES));
      sheet.add(Finding.warning(text).at(zone.place(LINES)).under(OF_GROUP));
    }
  }
}
