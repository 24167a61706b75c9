package org.ratedocket.persistence.history;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.persistence.EntityManager;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratedocket.application.audit.Checkpoint;
import org.ratedocket.application.audit.FileHash;
import org.ratedocket.application.audit.Holdings;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.persistence.storage.Sql;
import org.ratedocket.persistence.storage.StoredJson;

/** Hashes the stored documents of a stream anew, one at a time, and lists the files they name. */
record SealedRows(EntityManager database) {
  private static final Pattern FILING =
      Pattern.compile("filing/\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  List<Holdings.SealedRow> of(String stream) {
    String key = stream.substring(stream.indexOf('/') + 1);
    if (FILING.matcher(stream).matches()) {
      UUID filing = UUID.fromString(key);
      return Stream.concat(
              read(
                  "submit",
                  "select number, document, sha256 from version where filing = ?1",
                  filing,
                  SealedRows::attachments),
              read(
                  "decide",
                  "select 0 as number, document, sha256 from decision where filing = ?1",
                  filing,
                  json -> List.of()))
          .toList();
    } else if (stream.startsWith("dataset/")) {
      return read(
              "import",
              "select number, document, sha256 from dataset_version where dataset = ?1",
              key,
              json ->
                  List.of(
                      file(json.at("/version/source"), "name"),
                      new FileHash("", json.at("/version/sha256").asText())))
          .toList();
    } else if (stream.startsWith("law/")) {
      return read(
              "import",
              "select number, document, null::text from law_version where law = ?1",
              key,
              json -> List.of(file(json, "file")))
          .toList();
    } else if (stream.equals("checkpoints")) {
      return read(
              Checkpoint.KIND,
              "select number, document, null::text from checkpoint where ?1",
              true,
              json -> List.of())
          .toList();
    }
    return List.of();
  }

  /** The query gives a number, a document, and the hash that the row itself claims, if any. */
  private Stream<Holdings.SealedRow> read(
      String action, String select, Object owner, Function<JsonNode, List<FileHash>> files) {
    List<?> numbers =
        Sql.query(database, "select number from (" + select + ") sealed order by 1", owner)
            .getResultList();
    return numbers.stream()
        .flatMap(
            number ->
                Sql.rows(
                    database,
                    "select * from (" + select + ") sealed where number = ?2",
                    owner,
                    number))
        .map(
            row -> {
              String document = (String) row[1];
              String sha256 = Hashes.sha256(document);
              boolean agrees = row[2] == null || row[2].equals(sha256);
              return new Holdings.SealedRow(
                  action, (Integer) row[0], agrees ? sha256 : "", named(document, files));
            });
  }

  /** A document that is no longer JSON names no files; its hash tells the rest. */
  private static List<FileHash> named(String document, Function<JsonNode, List<FileHash>> files) {
    try {
      return files.apply(StoredJson.read(document, JsonNode.class));
    } catch (UncheckedIOException e) {
      return List.of();
    }
  }

  private static List<FileHash> attachments(JsonNode envelope) {
    return envelope
        .at("/version/attachments")
        .valueStream()
        .map(file -> file(file, "name"))
        .toList();
  }

  private static FileHash file(JsonNode holder, String nameMember) {
    return new FileHash(holder.path(nameMember).asText(), holder.path("sha256").asText());
  }
}
