package org.ratedocket.domain.regime.eu.route;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.regime.airnavigation.Columns.WEIGHT_FACTOR;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.CONDITIONS;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.TERMS;

import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Formula;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.geography.Journey;
import org.ratedocket.domain.regime.airnavigation.Bill;
import org.ratedocket.domain.regime.airnavigation.LateInterest;
import org.ratedocket.domain.regime.airnavigation.PaymentTerm;
import org.ratedocket.domain.regime.airnavigation.Weights;

/** The route charges of a list of flights, taken as one bill. */
final class RouteBill implements Formula, Journey.Source {
  private static final Field<Figure> TOTAL = TERMS.amount("total", EUR);
  private static final Bill BILL =
      Bill.of(Traffic.FLIGHTS, WEIGHT_FACTOR, Exemption.GRANTED, FlightCharge.CHARGE);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("eu-route-charge")
          .rules(RouteCharges.UNTIL_2019, RouteCharges.FROM_2020)
          .datedIfGiven(BILL::firstDate)
          .section("flights", Traffic.FLIGHTS, Traffic.DISTANCES)
          .section("geography", Routes.AIRPORTS, Routes.ZONES, Routes.POINTS, Measurement.RE_ENTRY)
          .section("rates", UnitRates.TABLE, States.OPTIONS)
          .section("weights", Weights.FLEETS, Weights.AIRCRAFT_TYPES)
          .section(
              "nationalRates",
              MonthlyRates.NATIONAL_RATES,
              ExchangeRates.TABLE,
              ExchangeRates.DOLLAR,
              MonthlyRates.ROUNDING)
          .section("transatlantic", Transatlantic.AREAS, Transatlantic.TARIFFS)
          .section(
              "payment",
              PaymentTerm.INVOICE_DATE.optional(),
              LateInterest.PAID_ON,
              LateInterest.RATES,
              Payment.EXCHANGE_RATE)
          .checks(BILL::requireWeights, UnitRates.CHECK, Transatlantic.CHECK)
          .checks(ExchangeRates::check, LateInterest::check)
          .results(TOTAL, Revenue.BY_TARIFF, Revenue.VAT, Revenue.WITH_VAT)
          .results(Payment.IN_NATIONAL_CURRENCY, PaymentTerm.DUE_DATE.optional())
          .results(Payment.CLAIMS_UNTIL, LateInterest.DAYS_LATE, LateInterest.INTEREST)
          .results(BILL.lines(), ZoneCharges.TABLE, Revenue.BY_ZONE, MonthlyRates.RESULTS)
          .parameters(ZoneCharges.DISTANCE.unit(), ZoneCharges.DISTANCE.deduction())
          .parameters(FlightCharge.FACTOR.referenceWeight(), FlightCharge.WEIGHT.validity())
          .parameters(FlightCharge.WEIGHT_LIMIT, Payment.TERM.days(), Payment.DAYS_TO_CLAIM)
          .parameters(Measurement.RADIUS)
          .parameters(LateInterest.parameters())
          .readings(Measurement.ON_A_SPHERE, Measurement.STRETCHES_ADD_UP, Measurement.BY_POSITION)
          .readings(ZoneCharges.WHOLE_KILOMETRES, ZoneCharges.DISTANCE.neverBelowZero())
          .readings(ZoneCharges.ROUNDED_BY_ZONE, FlightCharge.WEIGHT_FROM_2020)
          .readings(FlightCharge.WEIGHT.readings())
          .readings(MonthlyRates.NOT_ROUNDED, Transatlantic.OWN_WEIGHT, Revenue.VAT_BY_ZONE)
          .readings(Payment.TIME_LIMITS, LateInterest.SIMPLE, LateInterest.FROM_DUE_DATE)
          .formula(TOTAL, new RouteBill());

  private RouteBill() {}

  @Override
  public Stream<Journey> journeys(Inputs inputs) {
    Traffic traffic = new Traffic(inputs);
    return inputs.rows(Traffic.FLIGHTS).stream()
        .flatMap(flight -> traffic.journey(flight).stream());
  }

  @Override
  public void calculate(Inputs inputs, Worksheet sheet) {
    States states = new States(inputs);
    Revenue revenue = new Revenue();
    ZoneCharges zones = new ZoneCharges(new UnitRates(inputs, sheet), states, revenue, sheet);
    Figure charges = BILL.price(inputs, sheet, EUR, new FlightCharge(inputs, zones, revenue)::of);
    Figure total = sheet.put(TOTAL, charges, CONDITIONS.article("2"));
    Figure billed = revenue.setDown(total, states, sheet);
    Payment.setDown(total, billed, inputs, sheet);
  }
}
