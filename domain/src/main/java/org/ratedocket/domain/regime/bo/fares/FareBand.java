package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.bo.fares.AirFares.METHOD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.RULE;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;
import static org.ratedocket.domain.regime.bo.fares.Study.COSTS;
import static org.ratedocket.domain.regime.bo.fares.Study.FLEET;
import static org.ratedocket.domain.regime.bo.fares.Study.HISTORY;
import static org.ratedocket.domain.regime.bo.fares.Study.LEGS;
import static org.ratedocket.domain.regime.bo.fares.Study.ROUTE;
import static org.ratedocket.domain.regime.bo.fares.Study.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.regime.bo.fares.Study.Leg;

/** A route's base fare and the band around it, as a tariff study sets them (articles 8 and 9). */
final class FareBand {
  enum RouteType {
    TRUNK,
    MAIN
  }

  private static final Field<RouteType> ROUTE_TYPE = TERMS.choice("routeType", RouteType.values());
  private static final Field<Figure> MAIN_ROUTES_FACTOR =
      TERMS
          .amount(
              "mainRoutesLoadFactor",
              Amount.in(PERCENT).positive().atMost("100").usually("20", "100"))
          .optional();

  static final Calculator CALCULATOR =
      TERMS
          .calculator("bo-fare-band")
          .rules(RULE)
          .datedBy(Study::date)
          .section("route", YEAR, ROUTE, ROUTE_TYPE, LEGS)
          .section("costs", FLEET, COSTS)
          .section("history", HISTORY, MAIN_ROUTES_FACTOR)
          .section(
              "margin",
              Margin.RISK_FREE,
              Margin.MARKET_RETURN,
              Margin.BETA,
              Margin.COUNTRY_RISK,
              Margin.PEERS,
              Markup.MARGIN_FORMULA)
          .section("taxes", Markup.LEVY, Markup.TAXES)
          .section("comments", Timetable.SHARED_ON, OfficeDays.HOLIDAYS)
          .checks(FlightCosts::check, Traffic::check, Margin::check, FareBand::checkLoadFactor)
          .results(LegFares.BASE, LegFares.MINIMUM, LegFares.MAXIMUM)
          .results(Margin.ROE, Margin.SLOPE, Margin.MARGIN)
          .results(Timetable.DATA_DUE, Timetable.STUDY_DUE, Timetable.COMMENTS_DUE)
          .results(Timetable.STARTS, Timetable.ENDS, LegFares.BY_LEG, FlightCosts.FLIGHTS)
          .charts(LegFares.CHART)
          .parameters(
              FlightCosts.INDIRECT_CAP, Traffic.WINDOW, Margin.FEWEST_PEERS, Margin.PEER_YEARS)
          .parameters(Dilution.PARAMETERS)
          .parameters(Timetable.PARAMETERS)
          .readings(
              Markup.MARGIN_IS_ADDED, Markup.TAXES_MULTIPLY, FlightCosts.INDIRECT_COSTS_ARE_CUT)
          .readings(
              Margin.RESULT_OVER_REVENUE, Margin.ONE_POINT_A_YEAR, Dilution.TRANSIT_IS_THE_REST)
          .readings(
              Traffic.TOTALS,
              Traffic.SAMPLE_DEVIATION,
              LegFares.OWN_DEVIATION,
              OfficeDays.WORKING_WEEK)
          .formula(LegFares.BASE, FareBand::calculate);

  private FareBand() {}

  private static void checkLoadFactor(Inputs study, Faults faults) {
    if (study.get(ROUTE_TYPE) == RouteType.MAIN && !study.has(MAIN_ROUTES_FACTOR)) {
      faults.collect(() -> study.get(MAIN_ROUTES_FACTOR));
    }
  }

  private static void calculate(Inputs study, Worksheet sheet) {
    Figure markup = Markup.factor(Margin.calculate(study, sheet), study);
    Function<Traffic, Figure> loadFactor = loadFactor(study, sheet);
    List<LegFares> legs = new ArrayList<>();
    Faults faults = new Faults();
    for (Row leg : study.rows(LEGS)) {
      faults.collect(() -> legs.add(LegFares.of(leg, loadFactor, markup, study, sheet)));
    }
    faults.refuseIfAny();

    sheet.put(LegFares.BASE, weighted(legs, LegFares::base), METHOD.article("8(a)"));
    sheet.put(LegFares.MINIMUM, weighted(legs, LegFares::minimum), METHOD.article("9(f)"));
    sheet.put(LegFares.MAXIMUM, weighted(legs, LegFares::maximum), METHOD.article("9(f)"));

    if (legs.size() < Leg.values().length) {
      sheet.add(
          Finding.warning(TERMS.text("oneLeg")).at(LEGS.place()).under(METHOD.article("8(a)")));
    }
    Traffic.review(study, sheet);
    Timetable.show(study, sheet);
  }

  private static Function<Traffic, Figure> loadFactor(Inputs study, Worksheet sheet) {
    if (study.get(ROUTE_TYPE) == RouteType.TRUNK) {
      return new Dilution(sheet)::equivalentFactor;
    }
    Figure shared =
        study
            .get(MAIN_ROUTES_FACTOR)
            .as(TERMS.text("mainRouteFactor"), METHOD.article("13, II"), LegFares.OWN_DEVIATION);
    return traffic -> shared;
  }

  private static Figure weighted(List<LegFares> legs, Function<LegFares, Figure> fare) {
    return Figures.weightedMean(legs, fare, LegFares::passengers);
  }
}
