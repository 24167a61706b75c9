package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Entered;
import org.ratedocket.domain.filing.Motion;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.json.Json;

/** Reads the requests for steps and papers. */
final class ActionJson {
  private static final Texts LABELS = Texts.beside(ActionJson.class);

  private ActionJson() {}

  /** The members that a request for this act may have. */
  static String[] members(Action action) {
    String names =
        switch (action) {
          case APPEAL -> "";
          case DISCARD, REQUEST_SIGNATURE, TAKE -> "revision";
          case ASSIGN -> "revision analyst";
          case SUBMIT -> "revision referenceStamp";
          case RETURN, SEND_BACK, WITHDRAW -> "revision reasons";
          case PROPOSE, DECIDE -> "revision verdict reasons conditions finding rulings";
          case ASK -> "text attachments day place";
          case MEET, CONSULT, OPEN_EVIDENCE -> "text attachments day";
          case EXTEND -> "text attachments day about";
          case ANSWER -> "text attachments about";
          case REPORT -> "text attachments kind";
          case ADDUCE -> "text attachments last";
          default -> "text attachments";
        };
    return names.isEmpty() ? new String[0] : names.split(" ", -1);
  }

  static Motion motion(JsonNode request) {
    Optional<JsonNode> finding = object(request, "finding", "holds", "reasons");
    return new Motion(
        Json.textOrEmpty(request, "verdict"),
        Json.textOrEmpty(request, "reasons"),
        objects(request, "conditions", "party", "text", "due").stream()
            .map(
                each ->
                    new Motion.TypedCondition(
                        Json.textOrEmpty(each, "party"),
                        Json.textOrEmpty(each, "text"),
                        Json.textOrEmpty(each, "due")))
            .toList(),
        finding
            .filter(given -> given.hasNonNull("holds"))
            .map(given -> Boolean.toString(flag(given, "holds")))
            .orElse(""),
        finding.map(given -> Json.textOrEmpty(given, "reasons")).orElse(""),
        rulings(request));
  }

  static Entered entered(JsonNode request) {
    Place place =
        object(request, "place", "input", "row", "column")
            .map(
                given ->
                    new Place(
                        Json.text(given, "input"),
                        given.hasNonNull("row") ? Json.whole(given, "row") : 0,
                        given.hasNonNull("column") ? Json.text(given, "column") : null))
            .orElse(null);
    return new Entered(
        Json.textOrEmpty(request, "text"),
        Json.textOrEmpty(request, "day"),
        Json.textOrEmpty(request, "kind"),
        Json.textOrEmpty(request, "about"),
        place,
        flag(request, "last"));
  }

  static List<Upload> attachments(JsonNode request) {
    return objects(request, "attachments", "name", "content").stream()
        .map(ActionJson::upload)
        .toList();
  }

  private static List<Motion.TypedRuling> rulings(JsonNode request) {
    List<Motion.TypedRuling> rulings = new ArrayList<>();
    for (JsonNode each : objects(request, "rulings", "argument", "outcome", "reasons")) {
      if (Json.whole(each, "argument") != rulings.size() + 1) {
        throw new Refusal(Place.of("rulings"), LABELS.text("rulingsInOrder"));
      }
      rulings.add(
          new Motion.TypedRuling(
              Json.textOrEmpty(each, "outcome"), Json.textOrEmpty(each, "reasons")));
    }
    return rulings;
  }

  private static Upload upload(JsonNode file) {
    String name = Json.text(file, "name");
    try {
      return new Upload(name, Base64.getDecoder().decode(Json.text(file, "content")));
    } catch (IllegalArgumentException e) {
      throw new Refusal(Upload.FILE, LABELS.text("base64Needed", name));
    }
  }

  static boolean flag(JsonNode object, String name) {
    if (object.hasNonNull(name) && !object.get(name).isBoolean()) {
      throw new Refusal(null, LABELS.text("memberIsFlag", name));
    }
    return object.path(name).booleanValue();
  }

  private static Optional<JsonNode> object(JsonNode request, String name, String... members) {
    return request.hasNonNull(name)
        ? Optional.of(only(request.get(name), name, members))
        : Optional.empty();
  }

  private static List<JsonNode> objects(JsonNode request, String name, String... members) {
    if (request.hasNonNull(name) && !request.get(name).isArray()) {
      throw new Refusal(null, LABELS.text("memberIsList", name));
    }
    return request.path(name).valueStream().map(each -> only(each, name, members)).toList();
  }

  private static JsonNode only(JsonNode node, String name, String... members) {
    List<String> known = List.of(members);
    if (!node.isObject()
        || !node.propertyStream().map(Map.Entry::getKey).allMatch(known::contains)) {
      throw new Refusal(null, LABELS.text("memberIsObject", name, known));
    }
    return node;
  }
}
