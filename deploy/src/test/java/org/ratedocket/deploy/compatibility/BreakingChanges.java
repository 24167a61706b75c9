package org.ratedocket.deploy.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program written against one OpenAPI description would trip over in another. */
public final class BreakingChanges {
  private enum Way {
    SENT,
    ANSWERED
  }

  private final JsonNode released;
  private final JsonNode current;
  private final Set<String> compared = new HashSet<>();
  private final List<String> found = new ArrayList<>();

  private BreakingChanges(JsonNode released, JsonNode current) {
    this.released = released;
    this.current = current;
  }

  public static List<String> between(JsonNode released, JsonNode current) {
    BreakingChanges changes = new BreakingChanges(released, current);
    for (var path : released.get("paths").properties()) {
      JsonNode item = current.get("paths").path(path.getKey());
      for (var method : path.getValue().properties()) {
        if (method.getValue().has("responses")) {
          changes.operation(
              method.getKey() + " " + path.getKey(), path.getValue(), item, method.getKey());
        }
      }
    }
    return changes.found;
  }

  private void operation(String at, JsonNode pathBefore, JsonNode pathNow, String method) {
    JsonNode before = pathBefore.get(method);
    JsonNode now = pathNow.path(method);
    if (isGone(at, now)) {
      return;
    }
    note(isPublic(before) && !isPublic(now), at, "now needs a token");
    Map<String, JsonNode> known = parameters(released, pathBefore, before);
    Map<String, JsonNode> given = parameters(current, pathNow, now);
    known.forEach(
        (name, parameter) -> {
          JsonNode kept = given.getOrDefault(name, MissingNode.getInstance());
          if (!isGone(at + " " + name, kept)) {
            schema(at + " " + name, parameter.path("schema"), kept.path("schema"), Way.SENT);
          }
        });
    given.forEach(
        (name, parameter) ->
            note(
                isRequired(parameter) && !isRequired(known.get(name)),
                at + " " + name,
                "is now required"));
    JsonNode body = resolve(released, before.path("requestBody"));
    JsonNode bodyNow = resolve(current, now.path("requestBody"));
    note(isRequired(bodyNow) && !isRequired(body), at + " body", "is now required");
    content(at + " body", body, bodyNow, Way.SENT);
    for (var answer : before.get("responses").properties()) {
      JsonNode kept = now.get("responses").path(answer.getKey());
      if (!isGone(at + " " + answer.getKey(), kept)) {
        content(
            at + " " + answer.getKey(),
            resolve(released, answer.getValue()),
            resolve(current, kept),
            Way.ANSWERED);
      }
    }
  }

  private void content(String at, JsonNode before, JsonNode now, Way way) {
    for (var type : before.path("content").properties()) {
      JsonNode kept = now.path("content").path(type.getKey());
      if (!isGone(at + " " + type.getKey(), kept)) {
        schema(at, type.getValue().path("schema"), kept.path("schema"), way);
      }
    }
  }

  private void schema(String at, JsonNode first, JsonNode second, Way way) {
    if (first.isMissingNode()
        || (first.has("$ref") && second.has("$ref") && !compared.add(way + " " + first + second))) {
      return;
    }
    JsonNode before = resolve(released, first);
    JsonNode now = resolve(current, second);
    for (int option = 0; option < before.path("oneOf").size(); option++) {
      JsonNode old = before.get("oneOf").get(option);
      JsonNode kept =
          now.path("oneOf")
              .valueStream()
              .filter(old::equals)
              .findFirst()
              .orElse(now.path("oneOf").path(option));
      if (!isGone(at + " option " + option, kept)) {
        schema(at, old, kept, way);
      }
    }
    // A request may come to take more and an answer to give less, but not the reverse.
    JsonNode narrower = way == Way.SENT ? before : now;
    JsonNode wider = way == Way.SENT ? now : before;
    note(
        wider.has("type")
            && !(narrower.has("type")
                && words(wider.get("type")).containsAll(words(narrower.get("type")))),
        at,
        "has another type");
    note(
        !words(narrower.path("required")).containsAll(words(wider.path("required"))),
        at,
        way == Way.SENT ? "requires more" : "may lack a member that it had");
    note(
        now.has("enum")
            && (before.has("enum")
                ? !words(now.get("enum")).containsAll(words(before.get("enum")))
                : way == Way.SENT),
        at,
        "has lost a value");
    for (String form : List.of("format", "pattern")) {
      note(
          wider.has(form) && !wider.get(form).equals(narrower.get(form)),
          at,
          "has another " + form);
    }
    for (String bound :
        List.of("maximum", "maxLength", "maxItems", "minimum", "minLength", "minItems")) {
      int tighter = bound.startsWith("max") ? -1 : 1;
      note(
          way == Way.SENT
              && now.has(bound)
              && (!before.has(bound)
                  || now.get(bound).decimalValue().compareTo(before.get(bound).decimalValue())
                      == tighter),
          at,
          "has a tighter " + bound);
    }
    for (var member : before.path("properties").properties()) {
      JsonNode kept = now.path("properties").path(member.getKey());
      if (!isGone(at + "/" + member.getKey(), kept)) {
        schema(at + "/" + member.getKey(), member.getValue(), kept, way);
      }
    }
    for (String part : List.of("items", "additionalProperties")) {
      schema(at + "/*", before.path(part), now.path(part), way);
    }
  }

  private boolean isGone(String at, JsonNode now) {
    note(now.isMissingNode(), at, "is gone");
    return now.isMissingNode();
  }

  private void note(boolean broken, String at, String how) {
    if (broken) {
      found.add(at + " " + how);
    }
  }

  private static Map<String, JsonNode> parameters(
      JsonNode document, JsonNode path, JsonNode operation) {
    Map<String, JsonNode> byName = new TreeMap<>();
    Stream.of(path, operation)
        .flatMap(holder -> holder.path("parameters").valueStream())
        .map(parameter -> resolve(document, parameter))
        .forEach(
            parameter ->
                byName.put(
                    parameter.get("in").asText() + " " + parameter.get("name").asText(),
                    parameter));
    return byName;
  }

  private static boolean isRequired(JsonNode part) {
    return part != null && part.path("required").asBoolean();
  }

  private static boolean isPublic(JsonNode operation) {
    return operation.has("security") && operation.get("security").isEmpty();
  }

  private static Set<String> words(JsonNode oneOrMany) {
    return oneOrMany.isTextual()
        ? Set.of(oneOrMany.asText())
        : oneOrMany.valueStream().map(JsonNode::asText).collect(Collectors.toSet());
  }

  private static JsonNode resolve(JsonNode document, JsonNode node) {
    return node.has("$ref")
        ? resolve(document, document.at(node.get("$ref").asText().substring(1)))
        : node;
  }
}
