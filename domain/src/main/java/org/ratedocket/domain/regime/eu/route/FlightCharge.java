package org.ratedocket.domain.regime.eu.route;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.TONNE;
import static org.ratedocket.domain.regime.airnavigation.Columns.WEIGHT_FACTOR;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.CONDITIONS;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.REGULATION;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.SINCE;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.TERMS;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.airnavigation.Flight;
import org.ratedocket.domain.regime.airnavigation.WeightFactor;
import org.ratedocket.domain.regime.airnavigation.WeightRule;
import org.ratedocket.domain.regime.airnavigation.Weights;
import org.ratedocket.domain.text.Text;

/** The single charge for one flight: nothing, a transatlantic tariff, or the sum of its zones. */
final class FlightCharge {
  private static final Citation SINGLE_CHARGE = CONDITIONS.article("2");
  private static final Citation ONE_DECIMAL = REGULATION.annex("VIII, point 1.3");
  static final Reading WEIGHT_FROM_2020 = TERMS.reading("weightFrom2020", ONE_DECIMAL);

  static final Parameter WEIGHT_LIMIT =
      TERMS.parameter("weightLimit", TONNE).from(SINCE, "2", Exemption.LIGHT_AIRCRAFT.citation());
  static final WeightFactor FACTOR = WeightFactor.under(CONDITIONS.article("6"), SINCE);
  static final WeightRule WEIGHT =
      WeightRule.averaging(
              WeightRule.Mean.OF_AIRCRAFT,
              WeightRule.Lapse.OWN_WEIGHT,
              CONDITIONS.article("6(2)"),
              SINCE)
          .ifUnknown(CONDITIONS.article("6(1)"));

  static final Field<Figure> CHARGE = TERMS.amount("charge", EUR);

  private static final LocalDate EURO_INTRODUCED = LocalDate.of(1999, 1, 1);

  private final Weights weights;
  private final Traffic traffic;
  private final Transatlantic transatlantic;
  private final ZoneCharges zones;
  private final Revenue revenue;

  FlightCharge(Inputs inputs, ZoneCharges zones, Revenue revenue) {
    this.weights = new Weights(inputs, WEIGHT);
    this.traffic = new Traffic(inputs);
    this.transatlantic = new Transatlantic(inputs);
    this.zones = zones;
    this.revenue = revenue;
  }

  Figure of(Flight flight) {
    if (flight.date().isBefore(EURO_INTRODUCED)) {
      flight.note(TERMS.text("inEcus"), CONDITIONS.article("10"));
    }
    Optional<Figure> tariff = transatlantic.tariff(flight);
    Weights.Weight weight = weight(flight, tariff.isPresent());
    Figure factor = weightFactor(flight, weight.charged());

    Figure limit = flight.get(WEIGHT_LIMIT);
    Optional<Exemption> claimed = flight.row().find(Exemption.CLAIMED);
    if (weight.own().isBelow(limit)) {
      return exempt(flight, Exemption.LIGHT_AIRCRAFT, weight.own(), limit);
    } else if (claimed.isPresent() && claimed.get().holdsEverywhere()) {
      return exempt(flight, claimed.get());
    } else if (flight.isCircular()) {
      return exempt(flight, Exemption.CIRCULAR);
    } else if (tariff.isPresent()) {
      return byTariff(flight, tariff.get(), factor);
    }
    List<Figure> parts = zones.of(flight, traffic.crossings(flight), factor);
    Figure sum =
        parts.isEmpty()
            ? Figure.zero(EUR).because(TERMS.text("outsideEveryZone"))
            : Figures.sum(EUR, parts);
    return flight.line().put(CHARGE, sum, SINGLE_CHARGE);
  }

  private Weights.Weight weight(Flight flight, boolean byTariff) {
    if (!flight.rule().equals(RouteCharges.FROM_2020)) {
      return byTariff ? weights.unaveraged(flight) : weights.of(flight);
    }
    flight.note(TERMS.text("onlyWeightsFrom2020"), ONE_DECIMAL);
    if (weights.isDeclared(flight)) {
      flight.note(TERMS.text("noAveragesFrom2020"), ONE_DECIMAL);
    }
    Figure own = weights.unaveraged(flight).own();
    Text label = TERMS.text("roundedWeightOf", flight.id());
    return new Weights.Weight(
        own, own.rounded(1, ONE_DECIMAL).as(label, ONE_DECIMAL, WEIGHT_FROM_2020));
  }

  private static Figure weightFactor(Flight flight, Figure weight) {
    return flight
        .line()
        .put(WEIGHT_FACTOR, FACTOR.squareRoot(weight, flight::get), FACTOR.citation());
  }

  private Figure byTariff(Flight flight, Figure tariff, Figure factor) {
    if (flight.row().has(Exemption.CLAIMED)) {
      flight.warn(TERMS.text("tariffNotSplit"), CONDITIONS.article("9(2)"));
    }
    Figure rounded = tariff.times(factor).rounded(2, Transatlantic.ARTICLE);
    Figure charge =
        flight.line().put(CHARGE, rounded, Transatlantic.ARTICLE, Transatlantic.OWN_WEIGHT);
    revenue.addTariff(charge);
    return charge;
  }

  private static Figure exempt(Flight flight, Exemption ground, Figure... figures) {
    Figure none = flight.exempt(EUR, ground.shown(), ground.citation(), figures);
    return flight.line().put(Exemption.GRANTED, ground).put(CHARGE, none, ground.citation());
  }
}
