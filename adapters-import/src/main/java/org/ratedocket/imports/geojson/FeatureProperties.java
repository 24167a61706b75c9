package org.ratedocket.imports.geojson;

import static org.ratedocket.imports.geojson.GeoJsonFile.LABELS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.Understanding.Column;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.imports.file.ImportWords;

/** The features seen as a sheet: the geometry is its first column, and each property another. */
final class FeatureProperties {
  static final Column GEOMETRY = column(1, "geometry", "");
  private static final int MOST = 1_000;

  private final Map<String, Column> columns = new LinkedHashMap<>();

  FeatureProperties(List<JsonNode> features) {
    for (JsonNode feature : features) {
      for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
        String name = property.getKey();
        String value = value(feature, name);
        if (!value.isEmpty() && !columns.containsKey(name) && columns.size() < MOST) {
          columns.put(name, column(columns.size() + 2, name, ImportWords.quote(value)));
        }
      }
    }
  }

  /** Empty if the feature has no such text or number. */
  static String value(JsonNode feature, String property) {
    JsonNode value = feature.path("properties").path(property);
    return value.isValueNode() && !value.isNull()
        ? value.asText().replaceAll("\\p{Cf}", "").replace('\u00a0', ' ').strip()
        : "";
  }

  List<Column> columns() {
    return Stream.concat(Stream.of(GEOMETRY), columns.values().stream()).toList();
  }

  Optional<Column> named(String name) {
    return Optional.ofNullable(columns.get(name))
        .or(
            () ->
                columns.values().stream()
                    .filter(column -> column.heading().strip().equalsIgnoreCase(name))
                    .findFirst());
  }

  /** Open unless a property has the field's name or was chosen: a code is never guessed. */
  Question question(Field<?> field, Choices choices) {
    if (columns.isEmpty()) {
      throw new Unreadable(LABELS.text("noProperties", field.name()));
    }
    String wanted = choices.answer(Question.Topic.COLUMN.key(field.name())).orElse(field.name());
    Optional<Column> found = named(wanted);
    return new Question(
        Question.Topic.COLUMN,
        field.name(),
        found.isPresent()
            ? LABELS.text("property.question", field.label())
            : LABELS.text("property.unknown", field.label(), wanted),
        columns.values().stream()
            .map(
                column ->
                    new Question.Option(
                        column.heading(),
                        LABELS.text("property.option", column.heading(), column.sample())))
            .toList(),
        found.map(Column::heading).orElse(null));
  }

  private static Column column(int number, String heading, String sample) {
    String letter = new SourceCell("", null, 1, number).address().replace("1", "");
    return new Column(number, letter, heading, sample);
  }
}
