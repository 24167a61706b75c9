package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.ratedocket.deploy.local.DemoAccount;

/** A filing that a test drives over the API, for a year far from the demo's and the browser's. */
public record TestFiling(
    String id, String type, String period, DemoAccount filer, DemoAccount signatory) {
  static final String CLAIM = "si-postal-claim";
  static final String PROPOSAL = "Reasons known only to the authority";
  static final byte[] REPORT = "A made-up annual report".getBytes(UTF_8);

  private static final List<TestFiling> STARTED = new ArrayList<>();

  /** Ends what a test left live, which frees its year and keeps it out of the queue. */
  public static final class Closer implements AfterEachCallback {
    @Override
    public void afterEach(ExtensionContext context) {
      List<TestFiling> started = List.copyOf(STARTED);
      STARTED.clear();
      for (TestFiling filing : started) {
        switch (filing.read(filing.filer).get("status").asText()) {
          case "draft" -> filing.then(filing.filer, "discard");
          case "submitted", "inReview", "returned" -> filing.then(filing.signatory, "withdraw");
          default -> {}
        }
      }
    }
  }

  /** An empty postal claim whose deadline is far ahead. */
  public static TestFiling claim() {
    return start(CLAIM, 2041, POST_FILER, POST_SIGNATORY);
  }

  /** A complete postal claim, brought to this status by the analyst and the approver. */
  public static TestFiling claim(String status) {
    TestFiling claim = claim().fill();
    String steps =
        switch (status) {
          case "draft" -> "";
          case "submitted" -> "submit";
          case "inReview" -> "submit take";
          case "returned" -> "submit take return";
          case "proposed" -> "submit take propose";
          case "adjusted" -> "submit take adjust";
          case "allowed" -> "submit take adjust propose decide";
          case "questioned" -> "submit take ask";
          case "approved" -> "submit take propose decide";
          default -> throw new IllegalArgumentException(status);
        };
    Stream.of(steps.split(" ", -1))
        .filter(step -> !step.isEmpty())
        .forEach(
            step ->
                claim.then(
                    step.equals("submit")
                        ? POST_SIGNATORY
                        : step.equals("decide") ? DemoAccount.APPROVER : ANALYST,
                    step));
    return claim;
  }

  /** For the first year from this one that has no live filing. */
  static TestFiling start(String type, int from, DemoAccount filer, DemoAccount signatory) {
    for (int year = from + STARTED.size(); ; year++) {
      Response answer = askToStart(filer, type, Integer.toString(year));
      if (answer.statusCode() != 409) {
        return of(json(answer), filer, signatory);
      }
    }
  }

  static Response askToStart(DemoAccount filer, String type, String period) {
    return Api.send(filer, "POST", "/filings", Map.of("type", type, "period", period));
  }

  static TestFiling of(JsonNode filing, DemoAccount filer, DemoAccount signatory) {
    STARTED.add(
        new TestFiling(
            filing.get("id").asText(),
            filing.get("type").asText(),
            filing.get("period").asText(),
            filer,
            signatory));
    return STARTED.get(STARTED.size() - 1);
  }

  static ObjectNode example(String calculator) {
    return (ObjectNode) Api.get(null, "/calculators/" + calculator).at("/example/inputs");
  }

  /** With a postal claim's example and its evidence. */
  TestFiling fill() {
    json(save(1, example("si-postal-uso").without("year")));
    json(Api.upload(filer, path("/attachments?purpose=annualReport&name=report.txt"), REPORT));
    return this;
  }

  public String path(String rest) {
    return "/filings/" + id + rest;
  }

  public JsonNode read(DemoAccount account) {
    return Api.get(account, path(""));
  }

  public JsonNode draft() {
    return Api.get(filer, path("/draft"));
  }

  public JsonNode history(DemoAccount account) {
    return Api.get(account, path("/history")).get("items");
  }

  public int revision(DemoAccount account) {
    return read(account).get("revision").asInt();
  }

  public Response save(int revision, Object inputs) {
    return Api.send(filer, "PATCH", path("/draft"), Map.of("revision", revision, "inputs", inputs));
  }

  /** Takes a step, which must succeed, and gives the filing as it then stands. */
  public JsonNode then(DemoAccount account, String step) {
    return json(act(account, step, revision(account), "approve"));
  }

  /** Sends any act as it is given. */
  public Response put(DemoAccount account, String action, Map<String, ?> body) {
    return Api.send(account, "POST", path("/actions/" + action), body);
  }

  /** The verdict is sent only to propose or decide. */
  public Response act(DemoAccount account, String step, int revision, String verdict) {
    Map<String, Object> body = new HashMap<>(Map.of("revision", revision));
    switch (step) {
      case "propose" -> body.putAll(Map.of("verdict", verdict, "reasons", PROPOSAL));
      case "decide" -> body.putAll(Map.of("verdict", verdict, "reasons", "Reasons to " + verdict));
      case "ask" -> {
        return Api.send(
            account, "POST", path("/actions/ask"), Map.of("text", "Why?", "day", "2299-01-01"));
      }
      case "adjust" -> {
        return AdjustmentsIT.adjust(
            this, "Too high", "{'kind': 'set', 'input': 'reasonableProfit', 'value': 42000}");
      }
      case "sendBack" -> body.put("reasons", PROPOSAL);
      case "return", "withdraw" -> body.put("reasons", "Reasons to " + step);
      default -> {}
    }
    if (body.containsKey("verdict") && type.equals(CLAIM)) {
      body.put("finding", Map.of("holds", true, "reasons", "Reasons for the finding"));
    }
    return Api.send(account, "POST", path("/actions/" + step), body);
  }
}
