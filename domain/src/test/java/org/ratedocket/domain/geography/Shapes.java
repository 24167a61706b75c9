package org.ratedocket.domain.geography;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Made-up zones and routes, written longitude first. */
final class Shapes {
  /** On this sphere a degree of a great circle is 100 km. */
  static final BigDecimal RADIUS = BigDecimal.valueOf(18_000 / Math.PI);

  private Shapes() {}

  static String box(double west, double south, double east, double north) {
    return "(%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %4$s, %1$s %2$s)"
        .formatted(west, south, east, north);
  }

  static Atlas.Region zone(String code, String... rings) {
    return new Atlas.Region(code, Outline.read("POLYGON (" + String.join(", ", rings) + ")"));
  }

  static Atlas atlas(Atlas.Region... regions) {
    return new Atlas(List.of(regions));
  }

  static Route route(double... degrees) {
    return new Route(
        IntStream.range(0, degrees.length / 2)
            .mapToObj(i -> new Position(degrees[2 * i + 1], degrees[2 * i]))
            .toList());
  }

  /** Each stretch as its zone and its kilometres. */
  static List<String> flown(Atlas atlas, double... degrees) {
    return atlas.trace(route(degrees)).stretches().stream()
        .map(
            stretch ->
                stretch.zone()
                    + " "
                    + stretch.span().kilometres(RADIUS).stripTrailingZeros().toPlainString())
        .toList();
  }
}
