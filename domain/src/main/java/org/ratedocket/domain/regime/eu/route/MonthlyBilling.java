package org.ratedocket.domain.regime.eu.route;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.Detail;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Price;
import org.ratedocket.domain.billing.ResultLine;
import org.ratedocket.domain.billing.Supply;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.reference.CommonDatasets;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** A month of flights is billed zone by zone, at the published unit rates. */
final class MonthlyBilling {
  private static final Texts WORDS = new Texts(MonthlyBilling.class.getPackageName() + ".billing");

  /** Stands for the zone of a charge that is not split among zones. */
  private static final String BY_TARIFF = "transatlantic";

  private static final Field<String> DISTANCES = new Terms(WORDS).words("distances").optional();
  private static final Field<String> POINTS = new Terms(WORDS).words("routePoints").optional();

  static final Billing BILLING =
      Billing.by(RouteBill.CALCULATOR, Unit.EUR, MonthlyBilling::price)
          .drawing(
              Supply.inForce(CommonDatasets.UNIT_RATES, Periods.FIRST_DAY, Periods.LAST_DAY),
              Supply.whole(CommonDatasets.AIRPORTS),
              Supply.whole(CommonDatasets.CHARGING_ZONES),
              Supply.whole(Supply.dataset("eu-zone-options", WORDS, States.OPTIONS)),
              Supply.whole(Supply.dataset("eu-transatlantic-areas", WORDS, Transatlantic.AREAS)),
              Supply.whole(
                  Supply.dataset(
                      "eu-transatlantic-tariffs",
                      WORDS,
                      Transatlantic.TARIFFS,
                      Transatlantic.CHECK)))
          .detailing(new Detail(DISTANCES, Traffic.DISTANCES), new Detail(POINTS, Routes.POINTS))
          .screening(MonthlyBilling::unmeasurable);

  private MonthlyBilling() {}

  private static Optional<Text> unmeasurable(FlightRow flight, Entries reference) {
    return flight.text(DISTANCES.name()).isEmpty()
            && !(reference.has(Routes.AIRPORTS.name()) && reference.has(Routes.ZONES.name()))
        ? Optional.of(WORDS.text("unmeasurable"))
        : Optional.empty();
  }

  private static Price price(ResultLine flight, List<ResultLine> others) {
    Optional<Text> exemption = flight.label("exemption");
    if (exemption.isPresent()) {
      return Price.exempt(exemption.get());
    }
    List<Charge> zones = new ArrayList<>(others.size());
    for (ResultLine line : others) {
      if (line.table().name().equals(ZoneCharges.TABLE.name())) {
        zones.add(
            new Charge(
                line.code("zone"),
                line.amount("kmCharged"),
                line.amount("serviceUnits"),
                line.amountIfAny("unitRate"),
                line.amount("charge")));
      }
    }
    return Price.of(zones.isEmpty() ? byTariff(flight.amount("charge")) : zones);
  }

  /** With no zone and no charge, the flight stayed outside every zone. */
  private static List<Charge> byTariff(BigDecimal charge) {
    return charge.signum() == 0
        ? List.of()
        : List.of(new Charge(BY_TARIFF, null, null, null, charge));
  }
}
