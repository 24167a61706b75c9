package org.ratedocket.imports.geojson;

import static org.ratedocket.domain.geography.ZoneTable.OUTLINE;
import static org.ratedocket.domain.geography.ZoneTable.ZONE;
import static org.ratedocket.imports.geojson.FeatureProperties.GEOMETRY;
import static org.ratedocket.imports.geojson.GeoJsonFile.LABELS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.ImportFault;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.importing.TableImport;
import org.ratedocket.application.importing.Understanding;
import org.ratedocket.application.importing.Understanding.Column;
import org.ratedocket.application.importing.Understanding.Feed;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.geography.Outline;
import org.ratedocket.domain.text.Text;
import org.ratedocket.imports.file.ImportWords;

/** Fills a table of zones with a row for each feature. A cell's row is its feature's number. */
public final class GeoJsonZones {
  private static final int MOST_FAULTS = 1_000;

  private final String file;
  private final List<Map<String, Entry>> rows = new ArrayList<>();
  private final List<ImportFault> faults = new ArrayList<>();

  private GeoJsonZones(String file) {
    this.file = file;
  }

  /** Empty if the table is not one of zones, or the file is not JSON. */
  public static Optional<TableImport> read(SourceFile file, Table table, Choices choices) {
    if (!table.columns().contains(OUTLINE)) {
      return Optional.empty();
    }
    try {
      return GeoJsonFile.features(file)
          .map(features -> new GeoJsonZones(file.name()).read(features, choices));
    } catch (Unreadable e) {
      ImportFault fault = new ImportFault(null, null, e.reason());
      return Optional.of(
          new TableImport(Understanding.NOTHING, List.of(), List.of(fault), List.of()));
    }
  }

  private TableImport read(List<JsonNode> features, Choices choices) {
    FeatureProperties properties = new FeatureProperties(features);
    Question question = properties.question(ZONE, choices);
    Optional<Column> codes = Optional.ofNullable(question.answer()).flatMap(properties::named);
    for (int i = 0; i < features.size() && faults.size() < MOST_FAULTS; i++) {
      add(features.get(i), i + 1, codes);
    }
    List<Feed> feeds =
        Stream.concat(
                codes.stream().map(column -> new Feed(ZONE, column, null)),
                Stream.of(new Feed(OUTLINE, GEOMETRY, null)))
            .toList();
    return new TableImport(
        new Understanding(List.of(), null, 0, properties.columns(), feeds, List.of()),
        List.copyOf(rows),
        List.copyOf(faults),
        List.of(question));
  }

  private void add(JsonNode feature, int number, Optional<Column> codes) {
    String zone =
        codes.map(column -> FeatureProperties.value(feature, column.heading())).orElse("");
    if (!feature.has("geometry") && !feature.path("type").asText().equals("Feature")) {
      fault(number, zone, LABELS.text("notAFeature"));
      return;
    }
    Map<String, Entry> row = new LinkedHashMap<>();
    try {
      if (codes.isPresent() && zone.isEmpty()) {
        fault(number, zone, LABELS.text("noValue", codes.get().heading()));
      } else if (codes.isPresent()) {
        row.put(ZONE.name(), entry(ZONE.kind().read(zone), number, codes.get()));
      }
      Outline outline = Geometries.outline(feature.path("geometry"));
      row.put(OUTLINE.name(), entry(outline.toString(), number, GEOMETRY));
    } catch (Unreadable e) {
      fault(number, zone, e.reason());
    }
    rows.add(row);
  }

  private Entry entry(String text, int feature, Column column) {
    return new Entry(text, new SourceCell(file, null, feature, column.number()));
  }

  private void fault(int number, String zone, Text cause) {
    Text text =
        zone.isEmpty()
            ? LABELS.text("ofFeature", number, cause)
            : LABELS.text("ofNamedFeature", number, ImportWords.quote(zone), cause);
    faults.add(new ImportFault(null, null, text));
  }
}
