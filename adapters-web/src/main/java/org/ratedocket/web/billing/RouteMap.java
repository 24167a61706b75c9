package org.ratedocket.web.billing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
    String title,
    List<Area> areas,
    String route,
    List<Stretch> stretches,
    List<Label> labels,
    List<Mark> ends) {
  private static final int COLOURS = 6;

  /** A part of a zone. Colours count from 1; 0 is for a zone that is not crossed. */
  public record Area(String zone, int colour, String path) {}

  /** A zone's code beside one of its stretches. */
  public record Label(Mark mark, int colour) {}

  /** A stretch within one zone, between its two {@code limits}. */
  public record Stretch(String zone, int colour, String path, String length, List<Mark> limits) {}

  /** A point, in percent of the map, and its text some pixels off, in one size on any screen. */
  public record Mark(String text, String x, String y, int dx, int dy) {}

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
        labels(track, crossed, map),
        ends(journey, line, map));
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
    MapLabels marks = new MapLabels(map);
    return new Stretch(
        flown.zone(),
        colour,
        map.path(line),
        Pages.word("routeMapKilometres", flown.span().kilometres(journey.radius())),
        List.of(marks.point(line.get(0)), marks.point(line.get(line.size() - 1))));
  }

  /** The longest stretches are labelled first. The caption names them all. */
  private static List<Label> labels(Track track, List<String> crossed, Projection map) {
    MapLabels marks = new MapLabels(map);
    List<Track.Stretch> byLength = new ArrayList<>(track.stretches());
    byLength.sort(Comparator.comparingDouble(stretch -> stretch.from() - stretch.to()));
    List<Label> labels = new ArrayList<>();
    for (Track.Stretch stretch : byLength) {
      marks
          .beside(stretch.zone(), map.placed(track.line(stretch)))
          .ifPresent(mark -> labels.add(new Label(mark, colour(stretch.zone(), crossed))));
    }
    return labels;
  }

  private static List<Mark> ends(Journey journey, List<Position> line, Projection map) {
    MapLabels marks = new MapLabels(map);
    int last = line.size() - 1;
    return List.of(
        marks.atEnd(journey.from(), line.get(0), line.get(Math.min(1, last))),
        marks.atEnd(journey.to(), line.get(last), line.get(Math.max(0, last - 1))));
  }
}
