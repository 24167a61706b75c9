package org.ratedocket.imports.geojson;

import static org.ratedocket.imports.geojson.GeoJsonFile.LABELS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.geography.Outline;
import org.ratedocket.domain.geography.Position;
import org.ratedocket.imports.file.ImportWords;

/** Reads a feature's geometry as an outline, or finds it {@link Unreadable}. */
final class Geometries {
  private Geometries() {}

  static Outline outline(JsonNode geometry) {
    return Outline.of(areas(geometry));
  }

  private static List<List<List<Position>>> areas(JsonNode geometry) {
    if (!geometry.isObject()) {
      throw new Unreadable(LABELS.text("noGeometry"));
    }
    String type = geometry.path("type").asText();
    JsonNode coordinates = geometry.path("coordinates");
    return switch (type) {
      case "Polygon" -> List.of(rings(coordinates, type));
      case "MultiPolygon" -> each(coordinates, type, area -> rings(area, type));
      case "GeometryCollection" ->
          each(geometry.path("geometries"), type, Geometries::areas).stream()
              .flatMap(List::stream)
              .toList();
      default -> throw new Unreadable(LABELS.text("notAnArea", ImportWords.quote(type)));
    };
  }

  private static List<List<Position>> rings(JsonNode area, String type) {
    return each(area, type, ring -> each(ring, type, point -> position(point, type)));
  }

  /** A height, as a third number, is passed over. */
  private static Position position(JsonNode point, String type) {
    if (!point.isArray() || point.path(0).isArray()) {
      throw new Unreadable(LABELS.text("badNesting", type));
    } else if (!point.path(0).isNumber() || !point.path(1).isNumber() || point.size() > 3) {
      throw new Unreadable(LABELS.text("notAPosition", ImportWords.quote(point.toString())));
    }
    return new Position(point.path(1).doubleValue(), point.path(0).doubleValue());
  }

  private static <T> List<T> each(JsonNode list, String type, Function<JsonNode, T> read) {
    if (!list.isArray()) {
      throw new Unreadable(LABELS.text("badNesting", type));
    }
    List<T> all = new ArrayList<>();
    list.forEach(element -> all.add(read.apply(element)));
    return all;
  }
}
