package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Superuser.hash;
import static org.ratedocket.deploy.local.DemoAccount.*;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.deploy.evidence.Zipped;

/** Whatever a database superuser does to the records, a check says what and where. */
class TamperingIT {
  private static final String FORGED =
      "replace(document, '" + POST_FILER.id() + "', 'someone-else')";

  /** Its events: 1 start, 2 edit, 3 and 4 attach, 5 submit, 6 take, 7 decide; and one proposal. */
  private static TestFiling claim;

  private static String reference;
  private static String stream;
  private static String attachment;
  private static int number;
  private static byte[] checkpoint;
  private static byte[] submitted;
  private static byte[] decided;

  private Superuser superuser;

  @BeforeAll
  static void decideAndKeepTheEvidence() {
    claim = TestFiling.claim("draft");
    stream = "filing/" + claim.id();
    attachment =
        json(Api.upload(
                POST_FILER, claim.path("/attachments?name=a.txt"), claim.id().getBytes(UTF_8)))
            .at("/attachments/1/sha256")
            .asText();
    reference = claim.then(POST_SIGNATORY, "submit").get("reference").asText();
    claim.then(ANALYST, "take");
    claim.then(ANALYST, "propose");
    json(claim.act(APPROVER, "decide", claim.revision(APPROVER), "reject"));
    submitted = as(POST_FILER).get(claim.path("/receipts/1")).asByteArray();
    decided = as(POST_FILER).get(claim.path("/receipts/2")).asByteArray();
    number = sign().get("number").asInt();
    checkpoint = as(AUDITOR).get("/audit/checkpoints/" + number).asByteArray();
  }

  @BeforeEach
  void takeOver() throws SQLException {
    superuser = new Superuser();
  }

  @AfterEach
  void restore() throws SQLException {
    superuser.close();
  }

  @AfterAll
  static void allIsAsItWas() {
    assertThat(withCheckpoint()).isEmpty();
  }

  @Test
  void anUntouchedHistoryIsIntact() throws SQLException {
    JsonNode findings = json(Api.upload(AUDITOR, "/audit/checkpoint-checks", checkpoint));

    assertThat(findings.get("discrepancies")).isEmpty();
    assertThat(findings.get("intact").asBoolean()).isTrue();
    assertThat(findings.get("keptCheckpoint").asInt()).isEqualTo(number);
    // The check itself is the one event more.
    assertThat(findings.get("events").asInt() + 1)
        .hasToString(superuser.ask("select count(*) from event"));
    assertThat(with(submitted)).isEmpty();
    assertThat(with(decided)).isEmpty();
  }

  @Test
  void anEditedEvent() throws SQLException {
    superuser.update("event", "document = " + FORGED, event(2));

    assertThat(check()).containsExactly("eventAltered 2");
    assertThat(with(decided)).containsExactly("eventAltered 2");
    assertThat(
            Api.get(AUDITOR, "/audit/events?action=edit&reference=" + reference)
                .at("/items/0/act")
                .isNull())
        .isTrue();
  }

  @Test
  void anEditedEventWithANewHash() throws SQLException {
    superuser.update("event", "document = " + FORGED + ", sha256 = " + hash(FORGED), event(2));

    assertThat(check()).containsExactly("eventReplaced 2");
  }

  @Test
  void editedReasons() throws SQLException {
    superuser.update("event", "content = replace(content, 'Reasons', 'Excuses')", event(7));

    assertThat(check()).containsExactly("eventAltered 7");
    assertThat(with(submitted)).as("which ends before it").isEmpty();
  }

  @Test
  void wipedDetailsDoNotPassForWithheldOnes() throws SQLException {
    superuser.alter("event alter content drop not null", "event alter content set not null");
    superuser.update("event", "content = null", event(2));

    assertThat(check()).containsExactly("eventAltered 2");
  }

  @Test
  void theLastEventDropped() throws SQLException {
    superuser.delete("event", event(7));

    assertThat(check()).containsExactly("endMissing 7");
    assertThat(with(decided)).containsExactly("endMissing 7");
  }

  @Test
  void theDeliberationDropped() throws SQLException {
    superuser.delete("event", "stream = '" + stream + "/deliberation'");

    assertThat(check()).containsExactly("streamMissing 1 in " + stream + "/deliberation");
    assertThat(with(decided)).as("what the company learns").isEmpty();
  }

  @Test
  void aWholeFilingRemoved() throws SQLException {
    superuser.delete("event", "filing = '" + claim.id() + "'");
    for (String table : List.of("receipt", "decision", "version", "draft")) {
      superuser.delete(table, "filing = '" + claim.id() + "'");
    }
    superuser.delete("filing", "id = '" + claim.id() + "'");
    removeCheckpoints();
    assertThat(ask("/audit/checks").get("discrepancies"))
        .singleElement()
        .asString()
        .contains("referenceMissing", reference);

    superuser.update("reference_counter", "last = last - 1", "year = " + reference.substring(3, 7));
    assertThat(check()).as("by the database alone").isEmpty();
    assertThat(withCheckpoint())
        .containsExactly("streamMissing 1", "streamMissing 1 in " + stream + "/deliberation");
    assertThat(with(decided))
        .containsExactly("streamMissing 1", "sealedMissing 7", "sealedMissing 7");
  }

  @Test
  void aSwappedAttachment() throws SQLException {
    superuser.update("document", "content = 'Another report'", "sha256 = '" + attachment + "'");

    assertThat(check()).containsExactly("fileAltered 5");
    assertThat(ask("/audit/checks").at("/discrepancies/0/detail").asText()).contains("“a.txt”");
    assertThat(with(submitted)).containsExactly("fileAltered 5");
  }

  @Test
  void aVersionResealedToNameAnotherAttachment() throws SQLException {
    String other =
        "replace(document, '" + attachment + "', '" + Hashes.sha256(TestFiling.REPORT) + "')";
    superuser.update(
        "version",
        "document = " + other + ", sha256 = " + hash(other),
        "filing = '" + claim.id() + "'");

    assertThat(check()).containsExactly("sealedAltered 5");
    assertThat(with(submitted)).containsExactly("sealedAltered 5");
  }

  @Test
  void aRebuiltChain() throws SQLException {
    rebuild();
    assertThat(as(AUDITOR).get(claim.path("/history")).asString())
        .as("a chain that is sound in itself")
        .contains("someone-else");
    assertThat(check()).as("by the stored receipts").containsExactly("rewritten 5");

    superuser.delete("receipt", "filing = '" + claim.id() + "'");
    removeCheckpoints();
    assertThat(check()).containsExactly("receiptMissing 5", "receiptMissing 7");
    assertThat(withCheckpoint()).contains("rewritten 7");
    byte[] statement = Zipped.of(checkpoint).files().get("checkpoint.json");
    assertThat(lines(Api.upload(AUDITOR, "/audit/checkpoint-checks", statement)))
        .as("kept without its list")
        .contains("listAltered null in checkpoints");
    assertThat(with(submitted)).containsExactly("rewritten 5");
  }

  @Test
  void aLaterCheckpointDoesNotMakeARebuiltChainSound() throws SQLException {
    rebuild();
    superuser.delete("receipt", "filing = '" + claim.id() + "'");
    superuser
        .keep("checkpoint", "number > " + number)
        .keep("checkpoint_end", "checkpoint > " + number)
        .keep("event", "stream = 'checkpoints' and number > " + number);

    assertThat(sign().get("matchesEarlier").asBoolean()).isFalse();
    assertThat(sign().get("matchesEarlier").asBoolean()).isFalse();
    assertThat(check()).contains("rewritten 7");
  }

  @Test
  void aStoredListMadeToFitARebuiltChain() throws SQLException {
    rebuild();
    superuser.update(
        "checkpoint_end",
        "sha256 = (select sha256 from event where " + event(7) + ")",
        "stream = '" + stream + "'");
    assertThat(check()).contains("listAltered null in checkpoints");
    problem(as(AUDITOR).get("/audit/checkpoints/" + number), 500, "no longer matches its hash");
  }

  @Test
  void aCheckpointStoresOnlyTheEndsThatMovedOrWent() throws SQLException {
    superuser
        .keep("checkpoint", "number > " + number)
        .keep("checkpoint_end", "checkpoint > " + number)
        .keep("event", "stream = 'checkpoints' and number > " + number);
    sign();
    superuser.delete("event", "stream = '" + stream + "/deliberation'");
    JsonNode made = sign();

    assertThat(made.get("matchesEarlier").asBoolean()).isFalse();
    assertThat(
            superuser.ask(
                "select string_agg(stream, ' ' order by stream) from checkpoint_end where checkpoint = "
                    + made.get("number")))
        .isEqualTo("checkpoints " + stream + "/deliberation");
    assertThat(
            Zipped.of(as(AUDITOR).get("/audit/checkpoints/" + made.get("number")).asByteArray())
                .text("ends.jsonl"))
        .contains(stream)
        .doesNotContain(stream + "/deliberation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      filing          | status = 'APPROVED'                | id = 'CLAIM'                     | recordAltered 7
      filing          | status = 'UNHEARD_OF'              | id = 'CLAIM'                     | recordAltered 7
      filing          | course = 'not JSON'                | id = 'CLAIM'                     | recordAltered 7
      filing          | course = '{}'                      | id = 'CLAIM'                     | recordAltered 7
      filing          | revision = revision - 1            | id = 'CLAIM'                     | recordAltered 7
      filing          |                                    | id = 'CLAIM'                     | recordMissing null
      decision        | RESEAL                             | filing = 'CLAIM'                 | sealedAltered 7
      decision        |                                    | filing = 'CLAIM'                 | sealedMissing 7
      version         | number = 2                         | filing = 'CLAIM'                 | sealedUnrecorded null
      receipt         | document = concat(document, ' ')   | filing = 'CLAIM' and number = 1  | badSignature null
      checkpoint      | signature = 'AAAA'                 | number = CHECKPOINT              | badSignature null in checkpoints
      organisation    | name = 'Another'                   | id = 'post'                      | in organisation/post
      enrolment       |                                    | organisation = 'post'            | in organisation/post
      posting         | RESEAL                             | number = 'EU-2026-000001'        | sealedAltered 1 in account/eu-route/XAL
      posting         |                                    | number = 'EUC-2026-000001'       | sealedMissing 2 in account/eu-route/XAL
      dataset_version | RESEAL                             | dataset = 'brent' and number = 1 | sealedAltered 1 in dataset/brent
      """)
  void anyOtherRowChangedOrRemoved(String table, String change, String where, String found)
      throws SQLException {
    String row = where.replace("CLAIM", claim.id()).replace("CHECKPOINT", "" + number);
    if (change == null) {
      superuser.delete(table, row);
    } else {
      superuser.update(
          table,
          change.replace(
              "RESEAL", "document = document || ' ', sha256 = " + hash("document || ' '")),
          row);
    }

    assertThat(check()).anyMatch(line -> line.endsWith(found));
  }

  @Test
  void aResealedDatasetOrLawIsNotShown() throws SQLException {
    String law = "fr-tartam-2007";
    int version =
        json(Api.upload(
                ADMIN,
                "/laws/" + law + "/versions?name=a.txt&article=99&keep=true",
                "A made-up article.".getBytes(UTF_8)))
            .get("version")
            .asInt();
    superuser.update(
        "law_version",
        "document = replace(document, 'made-up', 'forged')",
        "law = '" + law + "' and number = " + version);
    superuser.update(
        "dataset_version",
        "document = document || ' ', sha256 = " + hash("document || ' '"),
        "dataset = 'brent'");

    problem(as(AUDITOR).get("/reference-data/brent"), 500, "no longer matches its hash");
    assertThat(check()).contains("sealedAltered " + version + " in law/" + law);
  }

  /** Changes who edited the draft, and computes every later hash anew. */
  private void rebuild() throws SQLException {
    superuser.keep("event", "stream = '" + stream + "'");
    superuser.run("update event set document = " + FORGED + " where " + event(2));
    for (int at = 2; at <= 7; at++) {
      String previous = superuser.ask("select sha256 from event where " + event(at - 1));
      String linked =
          "regexp_replace(document, '\"previous\":\"\\w+\"', '\"previous\":\"" + previous + "\"')";
      superuser.run(
          "update event set document = "
              + linked
              + ", sha256 = "
              + hash(linked)
              + " where "
              + event(at));
    }
  }

  private void removeCheckpoints() throws SQLException {
    superuser.delete("checkpoint", "number >= " + number);
    superuser.delete("checkpoint_end", "checkpoint >= " + number);
    superuser.delete("event", "stream = 'checkpoints' and number >= " + number);
  }

  private static String event(int at) {
    return "stream = '" + stream + "' and number = " + at;
  }

  private static JsonNode sign() {
    return ask("/audit/checkpoints");
  }

  private static JsonNode ask(String path) {
    return json(Api.send(AUDITOR, "POST", path, ""));
  }

  private static List<String> check() {
    return lines(Api.send(AUDITOR, "POST", "/audit/checks", ""));
  }

  private static List<String> withCheckpoint() {
    return lines(Api.upload(AUDITOR, "/audit/checkpoint-checks", checkpoint));
  }

  private static List<String> with(byte[] receipt) {
    return lines(Api.upload(POST_FILER, "/receipt-checks", receipt));
  }

  /** Each discrepancy with its event, and with its stream unless that is the claim's. */
  private static List<String> lines(Response answer) {
    JsonNode findings = json(answer);
    List<String> lines = new ArrayList<>();
    for (JsonNode found : findings.get("discrepancies")) {
      String where = found.get("stream").asText();
      if (where.startsWith(stream)) {
        assertThat(found.get("reference").asText()).isEqualTo(reference);
      }
      lines.add(
          found.get("kind").asText()
              + " "
              + found.get("event")
              + (where.equals(stream) ? "" : " in " + where));
    }
    assertThat(findings.get("intact").asBoolean()).isEqualTo(lines.isEmpty());
    return lines;
  }
}
