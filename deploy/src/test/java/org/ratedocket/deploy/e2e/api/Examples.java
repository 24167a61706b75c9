package org.ratedocket.deploy.e2e.api;

import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratedocket.deploy.local.DemoAccount;

/** Files any type from its calculator's example, knowing only what the API says of it. */
final class Examples {
  private Examples() {}

  static JsonNode type(String id) {
    return Api.get(ANALYST, "/filing-types")
        .get("items")
        .valueStream()
        .filter(type -> type.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** With the example's answers and any evidence. Changes are pairs of a name and a value. */
  static TestFiling draft(
      DemoAccount filer,
      DemoAccount signatory,
      String id,
      String period,
      String matter,
      String... changes) {
    JsonNode type = type(id);
    TestFiling filing =
        TestFiling.of(
            json(
                Api.send(
                    filer,
                    "POST",
                    "/filings",
                    Map.of("type", id, "period", period, "matter", matter))),
            filer,
            signatory);
    ObjectNode inputs = TestFiling.example(type.get("calculator").asText());
    inputs.remove(type.get("periodInput").asText());
    inputs.remove(Api.texts(type.get("draws"), "input"));
    type.get("supplied").forEach(input -> inputs.remove(input.asText()));
    for (int index = 0; index < changes.length; index += 2) {
      inputs.put(changes[index], changes[index + 1]);
    }
    json(filing.save(1, inputs));
    for (String purpose : Api.texts(type.get("evidence"), "purpose")) {
      json(
          Api.upload(
              filer,
              filing.path("/attachments?name=made-up.txt&purpose=" + purpose),
              TestFiling.REPORT));
    }
    return filing;
  }

  static String stamp(TestFiling filing) {
    return filing.draft().get("referenceStamp").asText();
  }

  static Response submit(TestFiling filing, String stamp) {
    return filing.put(
        filing.signatory(),
        "submit",
        Map.of("revision", filing.revision(filing.signatory()), "referenceStamp", stamp));
  }

  /** Submits it, and has the analyst take it unless it is theirs already. */
  static TestFiling inReview(TestFiling filing) {
    json(submit(filing, stamp(filing)));
    if (filing.filer() != ANALYST) {
      filing.then(ANALYST, "take");
    }
    return filing;
  }

  /** Gives its reference. */
  static String decide(TestFiling filing, String verdict) {
    json(filing.act(ANALYST, "propose", filing.revision(ANALYST), verdict));
    return json(filing.act(APPROVER, "decide", filing.revision(APPROVER), verdict))
        .get("reference")
        .asText();
  }

  /**
   * The draft of an appeal that asks for a suspension, with an argument on each of these points.
   */
  static TestFiling appeal(
      TestFiling decided, DemoAccount filer, DemoAccount signatory, String... points) {
    TestFiling appeal =
        TestFiling.of(json(decided.put(filer, "appeal", Map.of())), filer, signatory);
    List<Map<String, String>> arguments =
        Stream.of(points).map(point -> Map.of("point", point, "argument", "It is wrong.")).toList();
    json(
        appeal.save(1, Map.of("remedy", "Revoke it.", "suspension", true, "arguments", arguments)));
    return appeal;
  }

  /** What to propose or decide on an appeal, with an outcome for each argument. */
  static Map<String, Object> ruling(TestFiling appeal, String verdict, String... outcomes) {
    return Map.of(
        "revision",
        appeal.revision(ANALYST),
        "verdict",
        verdict,
        "reasons",
        "See the rulings.",
        "rulings",
        IntStream.range(0, outcomes.length)
            .mapToObj(
                at -> Map.of("argument", at + 1, "outcome", outcomes[at], "reasons", "So it is."))
            .toList());
  }

  /** Gives the appeal under which the decision is suspended. */
  static TestFiling suspend(TestFiling decided, DemoAccount filer, DemoAccount signatory) {
    TestFiling appeal = appeal(decided, filer, signatory, "Hearing");
    appeal.then(signatory, "submit");
    json(appeal.put(APPROVER, "suspend", Map.of("text", "Harm meanwhile.")));
    return appeal;
  }

  /** Rules on an appeal that {@link #suspend} made. */
  static void rule(TestFiling appeal, String verdict, String outcome) {
    appeal.then(ANALYST, "take");
    json(appeal.put(ANALYST, "propose", ruling(appeal, verdict, outcome)));
    json(appeal.put(APPROVER, "decide", ruling(appeal, verdict, outcome)));
  }

  /** The latest started first. */
  static List<JsonNode> submitted(String type) {
    return Api.get(ANALYST, "/filings?limit=100&type=" + type).get("items").valueStream().toList();
  }

  /** A year from this one on that earlier runs against the same stack have not used. */
  static int freshYear(String type, int from) {
    return from + submitted(type).size();
  }

  /** The demo's approved tariff study. */
  static TestFiling approvedStudy() {
    JsonNode study =
        submitted("bo-tariff-study").stream()
            .filter(each -> each.get("status").asText().equals("approved"))
            .findFirst()
            .orElseThrow();
    return new TestFiling(study.get("id").asText(), "bo-tariff-study", "2025", ANALYST, ANALYST);
  }

  /** Enrols a company in one more type, and gives what undoes that. */
  static Runnable enrol(DemoAccount member, String type) {
    JsonNode before = company(member).get("filingTypes");
    save(member, ((ArrayNode) before.deepCopy()).add(type));
    return () -> save(member, before);
  }

  private static void save(DemoAccount member, JsonNode types) {
    json(
        Api.send(
            DemoAccount.ADMIN,
            "PUT",
            "/organisations/" + member.organisation().orElseThrow(),
            company(member).set("filingTypes", types)));
  }

  private static ObjectNode company(DemoAccount member) {
    return (ObjectNode) Api.get(member, "/organisations").at("/items/0");
  }
}
