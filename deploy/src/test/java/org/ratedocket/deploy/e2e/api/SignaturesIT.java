package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.*;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.deploy.e2e.Launch;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.evidence.Zipped;

/** Receipts, checkpoints and keys, as someone who does not trust RateDocket would check them. */
@ExtendWith(TestFiling.Closer.class)
class SignaturesIT {
  @TempDir Path folder;

  @Test
  void eachSubmissionAndTheDecisionHaveAReceiptForWhatWasSealed() throws Exception {
    TestFiling claim = TestFiling.claim("returned");
    claim.then(POST_SIGNATORY, "submit");
    claim.then(ANALYST, "take");
    claim.then(ANALYST, "propose");
    json(claim.act(APPROVER, "decide", claim.revision(APPROVER), "reject"));

    JsonNode receipts = Api.get(POST_FILER, claim.path("/receipts")).get("items");
    assertThat(Api.texts(receipts, "action")).containsExactly("submit", "submit", "decide");
    assertThat(Api.texts(receipts, "version")).containsExactly("1", "2", "2");
    JsonNode decision = document(as(POST_FILER).get(claim.path("/receipts/3")).asByteArray());
    JsonNode history = claim.history(POST_FILER);
    JsonNode last = history.get(history.size() - 1);
    assertThat(decision.get("reference")).isEqualTo(claim.read(POST_FILER).get("reference"));
    assertThat(decision.get("status").asText()).isEqualTo("rejected");
    assertThat(decision.get("versionSha256").asText())
        .isEqualTo(Api.sha256(as(POST_FILER).get(claim.path("/versions/2/sealed")).asByteArray()));
    assertThat(decision.get("decisionSha256")).isEqualTo(last.at("/details/sha256"));
    assertThat(decision.at("/attachments/0/sha256").asText())
        .isEqualTo(Api.sha256(TestFiling.REPORT));
    assertThat(decision.at("/head/hash")).isEqualTo(last.get("hash"));
    assertThat(decision.at("/head/number").asInt())
        .as("no count of internal acts")
        .isEqualTo(history.size());
    problem(as(POST_FILER).get(claim.path("/receipts/4")), 404, "no receipt 4");
  }

  @Test
  void aFileThatIsNotWhatWasSignedIsRefusedWithTheCause() {
    TestFiling claim = TestFiling.claim("submitted");
    String receipt = as(POST_FILER).get(claim.path("/receipts/1")).asString();
    String key = Api.parse(receipt).get("key").asText();
    byte[] checkpoint = checkpoint(1).files().get("checkpoint.json");

    Map.of(
            receipt.replace("RD-", "XX-"),
            "changed after it was signed",
            receipt.replace(key, "0".repeat(64)),
            "does not publish",
            "null",
            "not a signed receipt",
            "{\"document\": 1}",
            "not a signed receipt",
            "%PDF",
            "not a signed receipt",
            "",
            "empty")
        .forEach(
            (file, cause) ->
                problem(
                    Api.upload(POST_FILER, "/receipt-checks", file.getBytes(UTF_8)), 422, cause));
    problem(Api.upload(AUDITOR, "/receipt-checks", checkpoint), 422, "not a receipt");
    byte[] file = as(POST_FILER).get(claim.path("/receipts/1")).asByteArray();
    problem(Api.upload(AUDITOR, "/audit/checkpoint-checks", file), 422, "not a checkpoint");
    problem(Api.upload(REFINERY_FILER, "/receipt-checks", file), 403, "another company");
  }

  @Test
  void aCheckpointSignsItsListAndOneThatWasChangedIsRefused() throws IOException {
    Zipped kept =
        checkpoint(json(Api.send(AUDITOR, "POST", "/audit/checkpoints", "")).get("number").asInt());
    JsonNode statement =
        Api.parse(Api.parse(kept.text("checkpoint.json")).get("document").asText());
    List<JsonNode> ends = kept.text("ends.jsonl").lines().map(Api::parse).toList();

    assertThat(statement.get("endsSha256").asText())
        .isEqualTo(Hashes.sha256(kept.text("ends.jsonl")));
    assertThat(ends.stream().map(end -> end.get("stream").asText()))
        .hasSize(statement.get("streams").asInt())
        .isSorted()
        .contains("keys", "organisation/post");
    assertThat(ends.stream().mapToInt(end -> end.get("number").asInt()).sum())
        .isEqualTo(statement.get("events").asInt());
    Map.of(
            "list in that checkpoint was changed",
                kept.edit("ends.jsonl", "organisation/post", "organisation/past").bytes(),
            "it was changed after it was signed", kept.edit("checkpoint.json", "[]", "[1]").bytes(),
            "it has no ends.jsonl", kept.without("ends.jsonl").bytes(),
            "it has no checkpoint.json", kept.without("checkpoint.json").bytes(),
            "damaged or incomplete", Arrays.copyOf(kept.bytes(), 500),
            "empty", new byte[0],
            "not a signed", new byte[26 << 20])
        .forEach(
            (cause, file) ->
                problem(Api.upload(AUDITOR, "/audit/checkpoint-checks", file), 422, cause));
  }

  @Test
  void afterARotationOldAndNewSignaturesHoldAndTheHistoryTellsOfIt() throws Exception {
    byte[] old =
        as(POST_FILER).get(TestFiling.claim("submitted").path("/receipts/1")).asByteArray();
    String fingerprint;
    try (Launch rotate = Launch.of("rotate-key", "--data", Stack.data())) {
      assertThat(rotate.status()).isZero();
      fingerprint = rotate.out().strip();
    }
    byte[] fresh =
        as(POST_FILER).get(TestFiling.claim("submitted").path("/receipts/1")).asByteArray();
    int number = json(Api.send(AUDITOR, "POST", "/audit/checkpoints", "")).get("number").asInt();

    assertThat(parse(fresh).get("key").asText()).isEqualTo(fingerprint);
    assertThat(json(Api.upload(POST_FILER, "/receipt-checks", old)).get("intact").asBoolean())
        .isTrue();
    JsonNode event = Api.get(AUDITOR, "/audit/events?kind=keys").at("/items/0/act");
    assertThat(event.get("action").asText()).isEqualTo("rotateKey");
    assertThat(event.at("/details/fingerprint").asText()).isEqualTo(fingerprint);
    JsonNode keys = Api.get(null, "/keys").get("items");
    JsonNode endorsement = keys.get(keys.size() - 1).get("endorsement");
    assertThat(endorsement.get("key")).isEqualTo(parse(old).get("key"));
    assertThat(endorsement.get("document").asText()).contains(fingerprint);

    requireTools();
    for (byte[] signed :
        List.of(
            old,
            fresh,
            endorsement.toString().getBytes(UTF_8),
            checkpoint(number).files().get("checkpoint.json"))) {
      assertThat(verifyByHand(signed))
          .contains(parse(signed).get("key").asText(), "Signature Verified Successfully");
    }
    assertThat(verifyByHand(new String(old, UTF_8).replace("RD-", "XX-").getBytes(UTF_8)))
        .contains("Signature Verification Failure");
  }

  @Test
  void anExportedEventVerifiesWithCommonTools() throws Exception {
    requireTools();
    String reference = TestFiling.claim("submitted").read(POST_FILER).get("reference").asText();
    Files.write(
        folder.resolve("history.jsonl"),
        as(AUDITOR)
            .get("/audit/export?format=jsonl&action=submit&reference=" + reference)
            .asByteArray());

    List<String> hashes =
        Pattern.compile("\\p{XDigit}{64}")
            .matcher(runFromTheManual("history.jsonl"))
            .results()
            .map(match -> match.group())
            .toList();
    assertThat(hashes).hasSize(4);
    assertThat(hashes.get(0)).isEqualTo(hashes.get(1)).isNotEqualTo(hashes.get(2));
    assertThat(hashes.get(2)).isEqualTo(hashes.get(3));
  }

  private String verifyByHand(byte[] signed) throws Exception {
    Files.write(folder.resolve("receipt.json"), signed);
    Files.write(
        folder.resolve("key.pem"),
        as(null).get("/keys/" + parse(signed).get("key").asText() + "/pem").asByteArray());
    return runFromTheManual("pkeyutl");
  }

  /** Runs the block of commands in the manual that has this word. */
  private String runFromTheManual(String word) throws Exception {
    String manual = Files.readString(Stack.PROJECT.resolve("docs/evidence.md"));
    return shell(
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(manual)
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains(word))
            .findFirst()
            .orElseThrow());
  }

  private void requireTools() throws Exception {
    boolean present = shell("jq --version && openssl version").contains("OpenSSL 3");
    Assumptions.assumeTrue(present || "true".equals(System.getenv("CI")), "Needs jq and OpenSSL 3");
  }

  private String shell(String script) throws IOException {
    Process shell =
        new ProcessBuilder("/bin/sh", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    return new String(shell.getInputStream().readAllBytes(), UTF_8);
  }

  private static JsonNode document(byte[] signed) {
    return Api.parse(parse(signed).get("document").asText());
  }

  private static JsonNode parse(byte[] json) {
    return Api.parse(new String(json, UTF_8));
  }

  private static Zipped checkpoint(int number) {
    return Zipped.of(as(AUDITOR).get("/audit/checkpoints/" + number).asByteArray());
  }
}
