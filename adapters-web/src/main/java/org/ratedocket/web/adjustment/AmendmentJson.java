package org.ratedocket.web.adjustment;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** Amendments, which are read and written alike. */
final class AmendmentJson {
  private static final Map<Amendment.Kind, List<String>> MEMBERS =
      Map.of(
          Amendment.Kind.SET, List.of("kind", "input", "row", "column", "value"),
          Amendment.Kind.REMOVE_ROW, List.of("kind", "input", "row"),
          Amendment.Kind.ADD_ROW, List.of("kind", "input", "cells"));

  private AmendmentJson() {}

  static List<Amendment> read(JsonNode list) {
    if (!list.isArray()) {
      throw new Refusal(null, Pages.text("amendmentsAreAList"));
    }
    return list.valueStream().map(AmendmentJson::one).toList();
  }

  static ObjectNode write(Amendment amendment) {
    Place place = amendment.place();
    ObjectNode node =
        Json.object().put("kind", Codes.of(amendment.kind())).put("input", place.input());
    if (place.row() > 0) {
      node.put("row", place.row());
    }
    if (place.column() != null) {
      node.put("column", place.column());
    }
    switch (amendment.kind()) {
      case SET -> node.put("value", amendment.value().isEmpty() ? null : amendment.value());
      case ADD_ROW -> amendment.cells().forEach(node.putObject("cells")::put);
      case REMOVE_ROW -> {}
    }
    return node;
  }

  private static Amendment one(JsonNode node) {
    Amendment.Kind kind =
        Codes.find(Amendment.Kind.class, node.path("kind").asText())
            .orElseThrow(
                () ->
                    new Refusal(
                        null,
                        Pages.text(
                            "amendmentKindNeeded",
                            Stream.of(Amendment.Kind.values()).map(Codes::of).toList())));
    List<String> members = requireNonNull(MEMBERS.get(kind));
    if (!node.propertyStream().map(Map.Entry::getKey).allMatch(members::contains)) {
      throw new Refusal(null, Pages.text("amendmentMembers", Codes.of(kind), members));
    }
    String input = Json.text(node, "input");
    return switch (kind) {
      case SET ->
          Amendment.set(
              new Place(
                  input,
                  node.hasNonNull("row") ? Json.whole(node, "row") : 0,
                  node.hasNonNull("column") ? Json.text(node, "column") : null),
              value(node, "value"));
      case REMOVE_ROW -> Amendment.removeRow(input, Json.whole(node, "row"));
      case ADD_ROW -> {
        JsonNode given = node.path("cells");
        if (!given.isObject()) {
          throw new Refusal(null, Pages.text("amendmentCellsNeeded"));
        }
        Map<String, String> cells = new HashMap<>();
        given.fieldNames().forEachRemaining(column -> cells.put(column, value(given, column)));
        yield Amendment.addRow(input, cells);
      }
    };
  }

  /** A value is cleared by an explicit null, never by leaving it out. */
  private static String value(JsonNode node, String name) {
    if (!node.path(name).isValueNode()) {
      throw new Refusal(null, Pages.text("amendmentValueNeeded", name));
    }
    return node.path(name).isNull() ? "" : node.path(name).asText();
  }
}
