package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.deploy.e2e.Launch;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.evidence.Ran;
import org.ratedocket.deploy.evidence.Zipped;
import org.ratedocket.deploy.local.DemoAccount;

/** Each reader's copy holds what they may see and no more, and verifies. */
@ExtendWith(TestFiling.Closer.class)
class DossierIT {
  private static final String INTERNAL = "Between-us";
  private static final String UNSENT = "Never-sent";

  @TempDir Path folder;

  @Test
  void theCompanysCopyShowsNothingOfTheDeliberation() throws Exception {
    TestFiling claim = TestFiling.claim("questioned");
    String question = claim.read(POST_FILER).at("/papers/0/id").asText();
    json(
        claim.put(
            POST_FILER,
            "answer",
            Map.of(
                "text",
                "<b>Fuel</b>",
                "about",
                question,
                "attachments",
                file("../Račun 1.txt", "Ledger"))));
    Zipped before = verified(POST_FILER, claim.id());

    json(
        claim.put(
            APPROVER,
            "note",
            Map.of("text", INTERNAL, "attachments", file(INTERNAL + ".txt", INTERNAL))));
    json(claim.put(ANALYST, "report", Map.of("text", INTERNAL, "kind", "legal")));
    adjust(claim, INTERNAL, "blindMailCost", "313373");
    String mistake =
        claim.history(AUDITOR).findValuesAsText("paper").stream()
            .reduce((first, last) -> last)
            .orElseThrow();
    json(
        Api.send(
            ANALYST,
            "POST",
            claim.path("/adjustments/" + mistake + "/retraction"),
            Map.of("revision", claim.revision(ANALYST), "reason", INTERNAL)));
    adjust(claim, "Profit too high", "reasonableProfit", "700000");
    claim.then(ANALYST, "propose");
    assertSameButForTheTime(verified(POST_FILER, claim.id()), before);

    claim.then(APPROVER, "decide");
    Zipped company = verified(POST_FILER, claim.id());
    Zipped authority = verified(AUDITOR, claim.id());
    List<String> secrets =
        new ArrayList<>(
            List.of(
                INTERNAL,
                Hashes.sha256(INTERNAL),
                "313373",
                mistake,
                TestFiling.PROPOSAL,
                "deliberation",
                "retract",
                "propose"));
    secrets.add(Hashes.sha256(authority.text("events/deliberation/000001.link.json")));
    assertThat(secrets).allMatch(authority.everything()::contains);
    assertThat(secrets).filteredOn(company.everything()::contains).isEmpty();
    assertThat(company.text("attachments/" + Hashes.sha256("Ledger") + "/Racun_1.txt"))
        .isEqualTo("Ledger");
    assertThat(company.files())
        .containsKeys(
            "decision.json",
            "receipts/2.json",
            "readable/version-1.xlsx",
            "readable/allowed.xlsx",
            "readable/decision.pdf",
            "events/filing/000002.content.json");
    assertThat(company.text("readable/allowed.html")).contains("Profit too high", "5,127,319.90");
    assertThat(company.text("readable/index.html")).contains("&lt;b&gt;Fuel", "Reasons to approve");
    assertThat(authority.files())
        .containsKey("events/filing/000002.link.json")
        .doesNotContainKey("events/filing/000002.content.json");

    String reference = claim.read(AUDITOR).get("reference").asText();
    assertThat(
            Api.texts(
                Api.get(AUDITOR, "/audit/replay?reference=" + reference).get("items"), "part"))
        .containsExactly("version", "decision");
    Ran.replay(reference, "--data", Stack.data()).exits(0, "Recomputes as sealed: 2");
  }

  @Test
  void noCopyHoldsADraftThatWasNotSubmitted() throws Exception {
    TestFiling claim = TestFiling.claim("returned");
    Zipped company = verified(POST_FILER, claim.id());
    Zipped authority = verified(ANALYST, claim.id());
    json(claim.save(claim.revision(POST_FILER), Map.of("blindMailCost", UNSENT)));
    json(
        Api.upload(
            POST_FILER,
            claim.path("/attachments?purpose=other&name=" + UNSENT + ".txt"),
            UNSENT.getBytes(UTF_8)));
    assertSameButForTheTime(verified(POST_FILER, claim.id()), company);
    assertSameButForTheTime(verified(ANALYST, claim.id()), authority);

    claim.then(POST_SIGNATORY, "withdraw");
    for (DemoAccount reader : List.of(POST_FILER, ANALYST)) {
      Zipped copy = verified(reader, claim.id());
      assertThat(List.of(UNSENT, Hashes.sha256(UNSENT)))
          .filteredOn(copy.everything()::contains)
          .isEmpty();
      Ran.verify(copy.savedIn(folder)).exits(0, "leaves out 2 events");
    }
  }

  @Test
  void aCompanyThatADeterminationConcernsGetsWhatIsPublishedToIt() throws Exception {
    TestFiling study =
        TestFiling.of(
            json(
                Api.send(
                    ANALYST,
                    "POST",
                    "/filings",
                    Map.of(
                        "type",
                        "bo-tariff-study",
                        "period",
                        "2045",
                        "matter",
                        "Dossier " + UUID.randomUUID()))),
            ANALYST,
            ANALYST);
    String twentyYearsOn =
        Pattern.compile("(?<=\")20[12]\\d(?=[\"-])")
            .matcher(TestFiling.example("bo-fare-band").toString())
            .replaceAll(year -> Integer.toString(Integer.parseInt(year.group()) + 20));
    ObjectNode inputs = (ObjectNode) Api.parse(twentyYearsOn);

    json(study.save(1, inputs.without(List.of("year", "route", "studySharedOn"))));
    json(Examples.submit(study, Examples.stamp(study)));
    Runnable postLeaves = Examples.enrol(POST_FILER, "bo-operator-data");
    Runnable refineryLeaves = Examples.enrol(REFINERY_FILER, "bo-operator-data");
    try {
      problem(Api.as(POST_FILER).get(study.path("/dossier")), 404);
      json(study.put(ANALYST, "note", Map.of("text", INTERNAL)));
      json(study.put(ANALYST, "consult", Map.of("text", "Comments are invited")));
      json(
          study.put(
              REFINERY_FILER,
              "comment",
              Map.of("text", "A-rivals-view", "attachments", file("rival.txt", "Rival"))));
      json(
          study.put(
              POST_FILER,
              "comment",
              Map.of("text", "Our-own-view", "attachments", file("own.txt", "Own"))));

      Zipped copy = verified(POST_FILER, study.id());
      List<String> secrets = List.of(INTERNAL, "A-rivals-view", "rival.txt", "refinery");
      assertThat(secrets).allMatch(verified(AUDITOR, study.id()).everything()::contains);
      assertThat(secrets).filteredOn(copy.everything()::contains).isEmpty();
      assertThat(copy.text("readable/index.html"))
          .contains("what was published", "Comments are invited", "Our-own-view", "own.txt");
    } finally {
      postLeaves.run();
      refineryLeaves.run();
    }
  }

  @Test
  void referenceDataComesAlongAndTheDownloadIsLogged() throws Exception {
    JsonNode price =
        Api.get(REFINERY_FILER, "/filings?type=fr-sara-monthly-price&status=approved")
            .get("items")
            .valueStream()
            .filter(filing -> filing.get("period").asText().equals("2026-10"))
            // The demo's is the first that was started.
            .reduce((later, earlier) -> earlier)
            .orElseThrow();
    Response answer =
        Api.as(REFINERY_FILER).get("/filings/" + price.get("id").asText() + "/dossier");
    String reference = price.get("reference").asText();
    assertThat(answer.header("Content-Disposition")).contains(reference + "-dossier.zip");
    Zipped copy = Zipped.of(answer.asByteArray());
    assertThat(copy.files())
        .containsKey("reference-data/brent/1.json")
        .doesNotContainKey("reference-data/brent/2.json");
    assertThat(Api.get(AUDITOR, "/audit/events?action=download&reference=" + reference).toString())
        .contains(Hashes.sha256(answer.asByteArray()));

    Path file = Files.write(folder.resolve("dossier.zip"), answer.asByteArray());
    Ran.commonTools(file, fingerprint()).exits(0, "Intact");
    try (Launch verify = Launch.of("verify", file, "--key", fingerprint())) {
      assertThat(verify.status()).isZero();
      assertThat(verify.out()).contains("Recomputes as sealed", "The dossier is intact.");
    }
    Ran.verify(copy.with("reference-data/brent/1.json", "{}").savedIn(folder))
        .exits(1, "Changed: reference-data/brent/1.json");
  }

  /** So that not even a count or a hash can betray what happened in between. */
  private static void assertSameButForTheTime(Zipped later, Zipped earlier) {
    assertThat(later.files().keySet()).containsExactlyElementsOf(earlier.files().keySet());
    for (String path : later.files().keySet()) {
      if (!path.matches("README.txt|manifest\\..*|.*\\.(xlsx|pdf)")) {
        assertThat(later.files().get(path)).as(path).isEqualTo(earlier.files().get(path));
      }
    }
    List<String> timed = List.of("madeAt", "files");
    assertThat(((ObjectNode) Api.parse(later.text("manifest.json"))).<ObjectNode>without(timed))
        .isEqualTo(((ObjectNode) Api.parse(earlier.text("manifest.json"))).without(timed));
  }

  private Zipped verified(DemoAccount reader, String filing) throws Exception {
    Response answer = Api.as(reader).get("/filings/" + filing + "/dossier");
    assertThat(answer.statusCode()).as(answer::asString).isEqualTo(200);
    Path file = Files.write(Files.createTempFile(folder, "dossier", ".zip"), answer.asByteArray());
    Ran.verify(file, "--key", fingerprint()).exits(0, "The dossier is intact.");
    Ran.commonTools(file, fingerprint()).exits(0, "Intact");
    return Zipped.of(answer.asByteArray());
  }

  private static String fingerprint() {
    JsonNode keys = Api.get(null, "/keys").get("items");
    return keys.get(keys.size() - 1).get("fingerprint").asText();
  }

  private static void adjust(TestFiling claim, String reason, String input, String value) {
    json(
        Api.send(
            ANALYST,
            "POST",
            claim.path("/adjustments"),
            Map.of(
                "revision",
                claim.revision(ANALYST),
                "reason",
                reason,
                "amendments",
                List.of(Map.of("kind", "set", "input", input, "value", value)))));
  }

  private static List<Map<String, String>> file(String name, String text) {
    return List.of(
        Map.of("name", name, "content", Base64.getEncoder().encodeToString(text.getBytes(UTF_8))));
  }
}
