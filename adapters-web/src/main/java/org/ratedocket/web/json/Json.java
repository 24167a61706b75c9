package org.ratedocket.web.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.limit.Workload;
import org.ratedocket.domain.figure.Effort;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;

/** Reads JSON with its numbers exact, and says in words what is wrong with it. */
public final class Json {
  static final Texts LABELS = Texts.beside(Json.class);

  private static final int DEEPEST = 20;
  private static final Pattern NOT_TEXT = Pattern.compile("[\\x00\\p{Cs}]");
  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .build())
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Json() {}

  /** Refuses anything but one JSON object, whose names are all among {@code names}. */
  public static JsonNode readObject(InputStream in, String... names) throws IOException {
    byte[] json = in.readAllBytes();
    JsonNode node = Workload.bounded(() -> parse(json));
    if (!node.isObject()) {
      throw new Refusal(null, LABELS.text("notAnObject"));
    }
    requireText(node, () -> "");
    requireOnly(node, names);
    return node;
  }

  /** Each value is a step: three bytes can ask for an object of a hundred. */
  private static JsonNode parse(byte[] json) {
    try (JsonParser parser =
        new JsonParserDelegate(MAPPER.createParser(json)) {
          @Override
          public @Nullable JsonToken nextToken() throws IOException {
            JsonToken token = super.nextToken();
            Effort.spend(token != null && (token.isScalarValue() || token.isStructStart()) ? 1 : 0);
            return token;
          }
        }) {
      return Objects.requireNonNullElse(MAPPER.<JsonNode>readTree(parser), MAPPER.missingNode());
    } catch (StreamConstraintsException | NumberFormatException e) {
      throw new Refusal(null, LABELS.text("beyondLimits", DEEPEST));
    } catch (CharConversionException e) {
      throw new Refusal(null, LABELS.text("notUnicode"));
    } catch (JsonProcessingException e) {
      JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
      String cause =
          String.valueOf(e.getOriginalMessage())
              .split(" \\(start marker| \\(for |: `| \\(bound as", 2)[0];
      throw new Refusal(null, LABELS.text("malformed", at.getLineNr(), at.getColumnNr(), cause));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses members with other names, which would be ignored in silence. */
  public static void requireOnly(JsonNode node, String... names) {
    Faults faults = new Faults();
    List<String> known = List.of(names);
    node.properties().stream()
        .map(Map.Entry::getKey)
        .filter(name -> !known.contains(name))
        .forEach(name -> faults.add(null, LABELS.text("unknownMember", name, known)));
    faults.refuseIfAny();
  }

  /** JSON can spell NUL and half a surrogate pair; PostgreSQL and UTF-8 cannot hold them. */
  private static void requireText(JsonNode node, Supplier<String> pointer) {
    if (node.isTextual()) {
      requireText(node.asText(), pointer);
    }
    // Spelt out only for a fault: long names over a long list would take minutes to join.
    for (var member : node.properties()) {
      requireText(member.getKey(), () -> pointer.get() + "/");
      requireText(member.getValue(), () -> pointer.get() + "/" + member.getKey());
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      int index = i;
      requireText(node.get(i), () -> pointer.get() + "/" + index);
    }
  }

  private static void requireText(String text, Supplier<String> pointer) {
    Matcher found = NOT_TEXT.matcher(text);
    if (found.find()) {
      String code = HexFormat.of().withUpperCase().toHexDigits(found.group().charAt(0));
      throw new Refusal(null, LABELS.text("notText", pointer.get(), code));
    }
  }

  /** A member that must be a string. */
  public static String text(JsonNode object, String name) {
    if (!object.path(name).isTextual()) {
      throw new Refusal(null, LABELS.text("textNeeded", name));
    }
    return object.path(name).asText();
  }

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** A member that may be left out, but is a string if given. */
  public static String textOrEmpty(JsonNode object, String name) {
    return object.hasNonNull(name) ? text(object, name) : "";
  }

  public static List<String> texts(JsonNode object, String name) {
    JsonNode list = object.path(name);
    if (!list.isArray() || !list.valueStream().allMatch(JsonNode::isTextual)) {
      throw new Refusal(null, LABELS.text("textsNeeded", name));
    }
    return list.valueStream().map(JsonNode::asText).toList();
  }

  public static int whole(JsonNode object, String name) {
    if (!object.path(name).isInt() || object.path(name).asInt() < 0) {
      throw new Refusal(null, LABELS.text("wholeNeeded", name));
    }
    return object.path(name).asInt();
  }

  public static <T> ArrayNode list(Collection<T> items, Function<T, ObjectNode> write) {
    return JsonNodeFactory.instance.arrayNode().addAll(items.stream().map(write).toList());
  }

  /** A list as the API gives it; {@code next} is the address of the rest, or null at the end. */
  public static <T> ObjectNode items(
      Collection<T> items, Function<T, ObjectNode> write, @Nullable String next) {
    return object().<ObjectNode>set("items", list(items, write)).put("next", next);
  }
}
