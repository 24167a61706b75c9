package org.ratedocket.imports.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.domain.figure.Effort;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.imports.file.ImportWords;

/** Finds the features in a file. What is wrong with the file as a whole is {@link Unreadable}. */
final class GeoJsonFile {
  static final Texts LABELS = Texts.beside(GeoJsonFile.class);

  /** The file is held in memory whole, at many times its size. */
  private static final int MOST_BYTES = 20 << 20;

  private static final int MOST_POINTS = 1_000_000;
  private static final int MARKS_IN_POINT = 3;
  private static final int SNIFFED = 256;
  private static final int MOST_MEMBERS = 100;
  private static final Pattern OPENING =
      Pattern.compile("(?s)[\\s\\x00\u00ef\u00bb\u00bf\u00fe\u00ff]*[{\\[].*");
  private static final Pattern IN_DEGREES = Pattern.compile("(?i).*(CRS:?84|\\b(4326|4258|4979))");
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private GeoJsonFile() {}

  /** Empty if the file is not JSON, and holds none: it may then be a spreadsheet. */
  static Optional<List<JsonNode>> features(SourceFile file) {
    Optional<byte[]> json;
    try {
      json = unpacked(file.content());
    } catch (IOException | IllegalArgumentException damaged) {
      // The reader of spreadsheets has the words for a damaged or locked archive.
      return Optional.empty();
    }
    return json.map(GeoJsonFile::parse).map(GeoJsonFile::features);
  }

  private static List<JsonNode> features(JsonNode root) {
    String system = root.path("crs").path("properties").path("name").asText("");
    if (!system.isEmpty() && !IN_DEGREES.matcher(system).matches()) {
      throw new Unreadable(LABELS.text("otherSystem", ImportWords.quote(system)));
    } else if (root.path("type").asText().equals("Feature")) {
      return List.of(root);
    } else if (!root.path("features").isArray()) {
      throw new Unreadable(LABELS.text("notGeoJson"));
    } else if (root.path("features").isEmpty()) {
      throw new Unreadable(LABELS.text("noFeatures"));
    }
    List<JsonNode> features = new ArrayList<>();
    root.path("features").forEach(features::add);
    return features;
  }

  private static Optional<byte[]> unpacked(SourceFile.Content content) throws IOException {
    String start;
    try (InputStream in = content.open()) {
      start = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1);
    }
    try (InputStream in = content.open()) {
      return switch (start) {
        case "PK" -> member(new ZipInputStream(in, StandardCharsets.ISO_8859_1));
        case "\u001f\u008b" -> json(new GZIPInputStream(in));
        default -> json(in);
      };
    }
  }

  private static Optional<byte[]> member(ZipInputStream zip) throws IOException {
    Map<String, byte[]> found = new LinkedHashMap<>();
    ZipEntry entry;
    for (int i = 0; i < MOST_MEMBERS && (entry = zip.getNextEntry()) != null; i++) {
      String name = entry.getName();
      if (name.matches("(?i).*\\.(geo)?json")) {
        json(zip).ifPresent(bytes -> found.put(name, bytes));
      }
      if (found.size() > 1) {
        throw new Unreadable(LABELS.text("severalFiles", List.copyOf(found.keySet())));
      } else if (zip.skip(MOST_BYTES) == MOST_BYTES) {
        break;
      }
    }
    return found.values().stream().findFirst();
  }

  private static Optional<byte[]> json(InputStream in) throws IOException {
    byte[] start = in.readNBytes(SNIFFED);
    if (!OPENING.matcher(new String(start, StandardCharsets.ISO_8859_1)).matches()) {
      return Optional.empty();
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.write(start);
    all.write(in.readNBytes(MOST_BYTES));
    if (all.size() > MOST_BYTES) {
      throw new Unreadable(LABELS.text("tooLarge", MOST_BYTES >> 20));
    }
    return Optional.of(all.toByteArray());
  }

  private static JsonNode parse(byte[] bytes) {
    // Each of these marks becomes an object in memory, and a small archive can hold millions.
    long marks =
        IntStream.range(0, bytes.length)
            .filter(at -> bytes[at] == ',' || bytes[at] == '[' || bytes[at] == '{')
            .count();
    if (marks > MARKS_IN_POINT * MOST_POINTS) {
      throw new Unreadable(LABELS.text("tooManyValues", MOST_POINTS));
    }
    Effort.spend(marks / MARKS_IN_POINT);
    try {
      String text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return JSON.readTree(text.startsWith("\ufeff") ? text.substring(1) : text);
    } catch (CharacterCodingException e) {
      throw new Unreadable(LABELS.text("notUnicode"));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new Unreadable(
          at == null
              ? LABELS.text("notGeoJson")
              : LABELS.text("notJson", at.getLineNr(), at.getColumnNr()));
    }
  }

  /** Windows tools write UTF-16, which shows in its byte-order mark or in a zero byte. */
  private static Charset charset(byte[] bytes) {
    if (bytes[0] == 0 || bytes[0] == (byte) 0xfe) {
      return StandardCharsets.UTF_16BE;
    }
    boolean wide = bytes[0] == (byte) 0xff || (bytes.length > 1 && bytes[1] == 0);
    return wide ? StandardCharsets.UTF_16LE : UTF_8;
  }
}
