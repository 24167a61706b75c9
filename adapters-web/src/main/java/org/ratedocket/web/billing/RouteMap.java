package org.ratedocket.web.billing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.geography.Atlas;
import org.ratedocket.domain.geography.Journey;
import org.ratedocket.domain.geography.Position;
import org.ratedocket.domain.geography.Track;
import org.ratedocket.web.page.Pages;

/**
 * A flight's route over the zones, for the tag {@code routeMap}. Its page links {@code
 * /assets/route-map.css}.
 *
 * @param areas those that the route does not cross come first, so that they lie beneath
 * @param ends the two aerodromes
 */
public record RouteMap(
    String title, List<Area> areas, String route, List<Stretch> stretches, List<Mark> ends) {
  private static final int COLOURS = 6;

  /** A part of a zone. Colours count from 1; 0 is for a zone that is not crossed. */
  public record Area(String zone, int colour, String path) {}

  /** A stretch within the zone that its {@code label} names. */
  public record Stretch(Mark label, int colour, String path, String length, List<Mark> limits) {}

  /** A point, in percent of the map, so that its text keeps its size on a small screen. */
  public record Mark(String text, String x, String y) {}

  /** The maps of the first few flights that are measured; none if the calculator measures none. */
  public static List<RouteMap> of(Calculator calculator, Entries entries, int most) {
    return calculator.formula() instanceof Journey.Source source
        ? source.journeys(calculator.form().read(entries)).limit(most).map(RouteMap::of).toList()
        : List.of();
  }

  public static RouteMap of(Journey journey) {
    Track track = journey.track();
    List<Position> whole = track.route().line();
    Projection map = Projection.around(whole);
    List<Position> line = map.placed(whole);
    List<String> crossed = List.copyOf(track.byZone().keySet());
    return new RouteMap(
        Pages.word("routeMapTitle", journey.name(), journey.from(), journey.to()),
        journey.atlas().regions().stream()
            .flatMap(region -> areas(region, colour(region.zone(), crossed), map))
            .sorted(Comparator.comparingInt(Area::colour))
            .toList(),
        map.path(line),
        track.stretches().stream()
            .map(stretch -> stretch(journey, stretch, colour(stretch.zone(), crossed), map))
            .toList(),
        ends(journey.from(), journey.to(), line, map));
  }

  private static int colour(String zone, List<String> crossed) {
    return crossed.contains(zone) ? 1 + crossed.indexOf(zone) % COLOURS : 0;
  }

  private static Stream<Area> areas(Atlas.Region region, int colour, Projection map) {
    return region.outline().rings().stream()
        .map(map::area)
        .filter(path -> !path.isEmpty())
        .map(path -> new Area(region.zone(), colour, path));
  }

  private static Stretch stretch(Journey journey, Track.Stretch flown, int colour, Projection map) {
    List<Position> line = map.placed(journey.track().line(flown));
    Position before = line.get((line.size() - 1) / 2);
    Position after = line.get(line.size() / 2);
    Position middle =
        new Position(
            (before.latitude() + after.latitude()) / 2,
            (before.longitude() + after.longitude()) / 2);
    return new Stretch(
        mark(flown.zone(), middle, map),
        colour,
        map.path(line),
        Pages.word("routeMapKilometres", flown.span().kilometres(journey.radius())),
        ends("", "", line, map));
  }

  private static List<Mark> ends(String first, String last, List<Position> line, Projection map) {
    return List.of(mark(first, line.get(0), map), mark(last, line.get(line.size() - 1), map));
  }

  private static Mark mark(String text, Position at, Projection map) {
    return new Mark(
        text, percent(map.x(at), Projection.WIDTH), percent(map.y(at), Projection.HEIGHT));
  }

  private static String percent(long part, int whole) {
    return String.format(Locale.ROOT, "%.2f%%", 100.0 * part / whole);
  }
}
