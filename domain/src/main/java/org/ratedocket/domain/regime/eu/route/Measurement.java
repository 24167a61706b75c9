package org.ratedocket.domain.regime.eu.route;

import static org.ratedocket.domain.figure.Unit.KILOMETRE;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.CONDITIONS;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.SINCE;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.TERMS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.figure.Derivation;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Name;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.geography.Span;
import org.ratedocket.domain.geography.Track;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.airnavigation.Flight;
import org.ratedocket.domain.text.Text;

/** Article 5: the great circle from where a flight enters a zone to where it leaves it. */
final class Measurement {
  /** How a zone that is entered more than once is measured. */
  enum ReEntry {
    STRETCHES,
    FIRST_TO_LAST
  }

  private record GreatCircle(Span span) implements Figure.Source {
    @Override
    public Derivation derivation() {
      return new Derivation.Counted();
    }

    @Override
    public Name name() {
      return new Name(
          TERMS.text("greatCircle", span.entry().text(), span.exit().text()), null, List.of());
    }
  }

  private static final Text MEASURED = TERMS.text("measured");
  private static final Citation MEASURE = CONDITIONS.article("5(1)");
  private static final Citation ENDS = CONDITIONS.article("5(2)");
  static final Reading ON_A_SPHERE = TERMS.reading("measuredOnASphere", MEASURE);
  static final Reading STRETCHES_ADD_UP = TERMS.reading("stretchesAddUp", MEASURE);
  static final Reading BY_POSITION = TERMS.reading("airportByPosition", ENDS);
  static final Parameter RADIUS =
      TERMS.parameter("earthRadius", KILOMETRE).from(SINCE, "6366.707", MEASURE, ON_A_SPHERE);
  static final Field<ReEntry> RE_ENTRY =
      TERMS.choice("reEntry", ReEntry.values()).choosing(STRETCHES_ADD_UP, ReEntry.STRETCHES);

  private final Routes routes;
  private final ReEntry reEntry;

  Measurement(Routes routes, ReEntry reEntry) {
    this.routes = routes;
    this.reEntry = reEntry;
  }

  /** In the order in which the zones are first entered; none if the flight stays outside all. */
  List<Crossing> crossings(Flight flight, Crossing.FlightRules rules) {
    Routes.Flown flown = routes.of(flight.row());
    Track track = flown.track();
    Figure radius = flight.get(RADIUS);
    Figure[] grounds = flown.coordinates().toArray(new Figure[flown.coordinates().size() + 1]);
    grounds[grounds.length - 1] = radius;
    BigDecimal sphere = radius.decimal();
    for (List<String> zones : track.overlaps()) {
      flight.warn(TERMS.text("zonesOverlap", zones, zones.get(0)), MEASURE);
    }
    if (track.stretches().isEmpty()) {
      flight.warn(TERMS.text("outsideEveryZone"), MEASURE);
    }
    List<Crossing> crossings = new ArrayList<>();
    track
        .byZone()
        .forEach(
            (zone, spans) ->
                crossings.add(
                    new Crossing(
                        zone,
                        km(flight, zone, spans, sphere, grounds),
                        ends(flight, zone, track),
                        rules)));
    return crossings;
  }

  private Figure km(
      Flight flight, String zone, List<Span> spans, BigDecimal radius, Figure[] grounds) {
    Span first = spans.get(0);
    Span last = spans.get(spans.size() - 1);
    List<Span> charged =
        spans.size() > 1 && reEntry == ReEntry.FIRST_TO_LAST
            ? List.of(Span.between(first.entry(), last.exit()))
            : spans;
    Figure length =
        charged.size() == 1
            ? length(charged.get(0), radius)
            : Figures.sum(KILOMETRE, charged, span -> length(span, radius));
    Figure km = length.because(MEASURED, grounds);
    Text label = TERMS.text("kmFlown", flight.id(), zone);
    return spans.size() == 1
        ? km.as(label, MEASURE, ON_A_SPHERE)
        : km.as(label, MEASURE, ON_A_SPHERE, STRETCHES_ADD_UP);
  }

  private static Figure length(Span span, BigDecimal radius) {
    return Figure.entered(Rational.of(span.kilometres(radius)), KILOMETRE, new GreatCircle(span));
  }

  private static Figure ends(Flight flight, String zone, Track track) {
    Optional<String> here = Optional.of(zone);
    int ends = (track.startsIn().equals(here) ? 1 : 0) + (track.endsIn().equals(here) ? 1 : 0);
    if (ends > 0) {
      flight.restsOn(BY_POSITION);
    }
    return Figure.counted(ends, Unit.ONE, TERMS.text("endsIn", flight.id(), zone));
  }
}
