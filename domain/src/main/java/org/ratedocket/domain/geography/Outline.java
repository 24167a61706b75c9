package org.ratedocket.domain.geography;

import static java.util.stream.Collectors.joining;
import static org.ratedocket.domain.geography.ZoneTable.TERMS;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Text;

/** One or more areas with their holes. It is read from and written as well-known text. */
public final class Outline {
  private static final Pattern POLYGONS =
      Pattern.compile("(?i)(MULTI)?POLYGON\\s*(ZM?\\s*)?\\([-+\\d.e,()\\s]*\\)");

  private final List<List<List<Position>>> written;
  private final List<Polygon> areas;

  private Outline(List<List<List<Position>>> written) {
    this.written = written;
    this.areas = written.stream().map(Areas::flat).toList();
  }

  /**
   * Each area is a list of rings: its border, then its holes.
   *
   * @throws Unreadable if they do not enclose areas of the globe
   */
  public static Outline of(List<List<List<Position>>> areas) {
    if (areas.isEmpty() || areas.stream().anyMatch(List::isEmpty)) {
      throw new Unreadable(TERMS.text("emptyOutline"));
    }
    return new Outline(List.copyOf(areas));
  }

  static Outline read(String text) {
    Geometry geometry = parse(text).orElseThrow(() -> new Unreadable(TERMS.text("notAnOutline")));
    return of(
        IntStream.range(0, geometry.getNumGeometries())
            .mapToObj(index -> Areas.rings((Polygon) geometry.getGeometryN(index)))
            .toList());
  }

  /** Each area's rings. Across the antimeridian, longitudes run on past 180. */
  public List<List<List<Position>>> rings() {
    return areas.stream().map(Areas::rings).toList();
  }

  List<Polygon> areas() {
    return areas;
  }

  /** People are shown this in place of thousands of coordinates. */
  Text summary() {
    Envelope box = new Envelope();
    areas.forEach(area -> box.expandToInclude(area.getEnvelopeInternal()));
    double east = box.getMaxX() > 180 ? box.getMaxX() - 360 : box.getMaxX();
    return TERMS.text(
        "summary",
        areas.size(),
        written.stream().flatMap(List::stream).mapToInt(ring -> ring.size() - 1).sum(),
        new Position(box.getMinY(), box.getMinX()).text(),
        new Position(box.getMaxY(), east).text());
  }

  @Override
  public String toString() {
    return written.size() == 1
        ? "POLYGON " + area(written.get(0))
        : "MULTIPOLYGON " + bracketed(written, Outline::area);
  }

  private static Optional<Geometry> parse(String text) {
    if (!POLYGONS.matcher(text).matches() || !endsWithItsBracket(text)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new WKTReader().read(text));
    } catch (ParseException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The reader would pass over whatever follows, such as a second area. */
  private static boolean endsWithItsBracket(String text) {
    int depth = 0;
    for (int at = text.indexOf('('); at < text.length() - 1; at++) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      if (depth == 0) {
        return false;
      }
    }
    return true;
  }

  private static String area(List<List<Position>> rings) {
    return bracketed(
        rings,
        ring -> bracketed(ring, point -> plain(point.longitude()) + " " + plain(point.latitude())));
  }

  private static <T> String bracketed(List<T> parts, Function<T, String> text) {
    return parts.stream().map(text).collect(joining(", ", "(", ")"));
  }

  private static String plain(double degrees) {
    return BigDecimal.valueOf(degrees).stripTrailingZeros().toPlainString();
  }
}
