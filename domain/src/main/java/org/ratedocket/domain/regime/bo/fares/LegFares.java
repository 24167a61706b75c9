package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.bo.fares.AirFares.BOB;
import static org.ratedocket.domain.regime.bo.fares.AirFares.METHOD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;
import static org.ratedocket.domain.regime.bo.fares.Study.AIRCRAFT;
import static org.ratedocket.domain.regime.bo.fares.Study.HISTORY;
import static org.ratedocket.domain.regime.bo.fares.Study.KM;
import static org.ratedocket.domain.regime.bo.fares.Study.LEG;
import static org.ratedocket.domain.regime.bo.fares.Study.OD_PASSENGERS;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Band;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** The fares of one leg, and the passengers that give them their weight in the route's. */
record LegFares(Figure base, Figure minimum, Figure maximum, Figure passengers) {
  static final Reading OWN_DEVIATION = TERMS.reading("ownDeviation", METHOD.article("13, II"));

  private static final Field<String> CHEAPEST = AIRCRAFT.labelled("cheapestAircraft");
  private static final Field<Figure> LOAD_FACTOR = TERMS.amount("loadFactor", PERCENT);
  private static final Field<Figure> DEVIATION = TERMS.amount("deviation", PERCENT);
  static final Field<Figure> BASE = TERMS.amount("baseFare", BOB);
  static final Field<Figure> MINIMUM = TERMS.amount("minimumFare", BOB);
  static final Field<Figure> MAXIMUM = TERMS.amount("maximumFare", BOB);
  static final Table BY_LEG =
      TERMS
          .table("byLeg", LEG, CHEAPEST, LOAD_FACTOR, DEVIATION, BASE, MINIMUM, MAXIMUM)
          .keyedBy(LEG);
  static final Chart CHART =
      Band.of(TERMS.text("chart.band"), BY_LEG, MINIMUM, BASE, MAXIMUM)
          .withOverall(TERMS.text("chart.band.route"));

  private static final Citation FARE = METHOD.article("8(b)");
  private static final Citation BAND = METHOD.article("9(a)");

  static LegFares of(
      Row leg,
      Function<Traffic, Figure> loadFactorOf,
      Figure markup,
      Inputs study,
      Worksheet sheet) {
    Object name = leg.shown(LEG);
    List<FlightCosts.Flight> flights = FlightCosts.on(leg, study, sheet);
    FlightCosts.Flight cheapest =
        flights.stream().min(Comparator.comparing(FlightCosts.Flight::costPerSeatKm)).orElseThrow();
    Figure cost =
        Figures.least(flights.stream().map(FlightCosts.Flight::costPerSeatKm).toList())
            .as(TERMS.text("lowestCost", name), FARE);

    Results row = sheet.addRow(BY_LEG).put(LEG, leg.get(LEG)).put(CHEAPEST, cheapest.aircraft());
    Traffic traffic = Traffic.on(leg, study);
    Figure factor = row.put(LOAD_FACTOR, loadFactorOf.apply(traffic), METHOD.article("13"));
    Figure deviation = row.put(DEVIATION, traffic.deviation(), BAND);
    Figure high = factor.plus(deviation).as(TERMS.text("highLoadFactor", name), BAND);
    Figure low = factor.minus(deviation).as(TERMS.text("lowLoadFactor", name), BAND);
    if (low.signum() <= 0) {
      throw new Refusal(HISTORY.place(), TERMS.text("noLowLoadFactor", name, factor, deviation));
    } else if (high.exceeds(AirFares.hundredPercent())) {
      sheet.warn(TERMS.text("fullerThanFull", name, high), BAND);
    }

    Figure km = leg.get(KM);
    return new LegFares(
        row.put(BASE, yieldAt(factor, cost, BASE, name).times(km).times(markup), FARE),
        row.put(MINIMUM, yieldAt(high, cost, MINIMUM, name).times(km).times(markup), BAND),
        row.put(MAXIMUM, yieldAt(low, cost, MAXIMUM, name).times(km).times(markup), BAND),
        traffic.total(OD_PASSENGERS));
  }

  private static Figure yieldAt(Figure loadFactor, Figure cost, Field<Figure> fare, Object leg) {
    return cost.over(loadFactor)
        .as(TERMS.text("yield." + fare.name(), leg), METHOD.article("8(c)"));
  }
}
