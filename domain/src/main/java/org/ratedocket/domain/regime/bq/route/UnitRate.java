package org.ratedocket.domain.regime.bq.route;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.USD;
import static org.ratedocket.domain.regime.airnavigation.Columns.ENDS;
import static org.ratedocket.domain.regime.airnavigation.Columns.KM;
import static org.ratedocket.domain.regime.airnavigation.Columns.MTOW;
import static org.ratedocket.domain.regime.bq.route.CaribbeanRouteCharges.RULE;
import static org.ratedocket.domain.regime.bq.route.CaribbeanRouteCharges.TERMS;

import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Publication;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.airnavigation.RateRounding;

/** The year's unit rate: last year's en-route costs over last year's service units. */
final class UnitRate {
  /** The three kinds of cost that the annex counts, then those that it leaves out. */
  private enum Category {
    AIR_TRAFFIC_SERVICES(true),
    COMMUNICATIONS_AND_AIDS(true),
    ANCILLARY_SERVICES(true),
    APPROACH_AND_AERODROME(false),
    COMMERCIAL_COMMUNICATIONS(false),
    NOT_CIVIL(false);

    private final boolean counts;

    Category(boolean counts) {
      this.counts = counts;
    }
  }

  private static final Reading ALL_FLIGHTS = TERMS.reading("exemptFlightsCount", Annex.CITATION);
  private static final Reading NOT_ROUNDED = RateRounding.reading(Annex.CITATION);

  static final Field<Year> YEAR = TERMS.year("year");
  private static final Field<RateRounding> ROUNDING = RateRounding.field(NOT_ROUNDED);
  private static final Field<Category> CATEGORY = TERMS.choice("category", Category.values());
  private static final Field<String> ITEM = TERMS.words("item").optional();
  private static final Field<Figure> AMOUNT = TERMS.amount("amount", USD);
  private static final Table COSTS =
      TERMS.table("costs", CATEGORY, ITEM, AMOUNT).keyedBy(CATEGORY, ITEM);

  private static final Field<Figure> UNITS =
      TERMS.amount("serviceUnits", Amount.in(ONE).positive()).addingUp();
  private static final Field<String> ROUTE = TERMS.words("route");
  private static final Field<Figure> FLIGHT_COUNT =
      TERMS.amount("flights", Amount.in(ONE).whole()).labelled("flightCount");
  private static final Table TRAFFIC =
      TERMS.table("traffic", ROUTE, MTOW, KM, ENDS, FLIGHT_COUNT).keyedBy(ROUTE, MTOW).optional();

  private static final Field<Figure> EN_ROUTE_COSTS = TERMS.amount("enRouteCosts", USD).addingUp();
  private static final Field<Figure> EXCLUDED_COSTS = TERMS.amount("excludedCosts", USD).addingUp();
  private static final Field<Figure> UNITS_RENDERED = UNITS.labelled("unitsRendered");
  static final Field<Figure> RATE = TERMS.amount("unitRate", USD);
  static final Publication PUBLISHED =
      Publication.of("bq-unit-rates", YEAR, List.of(RATE), Precedent::results);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("bq-route-rate")
          .rules(RULE)
          .datedBy(inputs -> inputs.get(YEAR).atDay(1))
          .section("costs", YEAR, COSTS)
          .section("traffic", UNITS.optional(), TRAFFIC, ROUNDING)
          .checks(UnitRate::requireTraffic)
          .results(EN_ROUTE_COSTS, EXCLUDED_COSTS, UNITS_RENDERED, RATE)
          .parameters(Annex.PARAMETERS)
          .readings(ALL_FLIGHTS, NOT_ROUNDED, Annex.DISTANCE.neverBelowZero())
          .formula(RATE, UnitRate::calculate);

  private UnitRate() {}

  private static void requireTraffic(Inputs inputs, Faults faults) {
    if (inputs.has(UNITS) && inputs.has(TRAFFIC)) {
      faults.add(UNITS.place(), TERMS.text("unitsGivenTwice"));
    } else if (!inputs.has(UNITS) && !inputs.has(TRAFFIC)) {
      faults.collect(() -> inputs.get(UNITS));
    }
  }

  private static void calculate(Inputs inputs, Worksheet sheet) {
    CaribbeanRouteCharges.warnOfAmendments(sheet);
    List<Figure> counted = new ArrayList<>();
    List<Figure> excluded = new ArrayList<>();
    for (Row cost : inputs.rows(COSTS)) {
      if (cost.get(CATEGORY).counts) {
        counted.add(cost.get(AMOUNT));
      } else {
        excluded.add(cost.get(AMOUNT));
        sheet.add(
            Finding.note(TERMS.text("costExcluded", cost.get(AMOUNT), cost.shown(CATEGORY)))
                .at(cost.place())
                .under(Annex.CITATION));
      }
    }
    Figure costs = sheet.put(EN_ROUTE_COSTS, Figures.sum(USD, counted), Annex.CITATION);
    sheet.put(EXCLUDED_COSTS, Figures.sum(USD, excluded), Annex.CITATION);
    if (costs.signum() == 0) {
      sheet.warn(TERMS.text("noCosts"), Annex.CITATION);
    }

    Figure rendered =
        inputs
            .find(UNITS)
            .orElseGet(() -> Figures.sum(ONE, inputs.rows(TRAFFIC), row -> units(row, sheet)));
    Figure units = sheet.put(UNITS_RENDERED, rendered, Annex.CITATION, ALL_FLIGHTS);
    Figure rate = inputs.get(ROUNDING).apply(costs.over(units), Annex.CITATION);
    sheet.put(RATE, rate, Annex.CITATION, NOT_ROUNDED);
  }

  private static Figure units(Row traffic, Worksheet sheet) {
    Figure factor =
        Annex.FACTOR
            .squareRoot(traffic.get(MTOW), sheet::get)
            .as(TERMS.text("weightFactorOf", traffic.title()), Annex.CITATION);
    return Annex.serviceUnits(traffic, factor, sheet::get)
        .times(traffic.get(FLIGHT_COUNT))
        .as(TERMS.text("unitsOf", traffic.title()), Annex.CITATION);
  }
}
