package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.account.Party;
import org.ratedocket.persistence.storage.StoredJson;

/** A Danish run of March 1990, which needs no reference data: 100 km at 50 t cost 335 kroner. */
record TestRun(String path) {
  static final String HEADINGS = "id,date,operator,mtow,km,ends\n";

  /** No other test has it, in this run of the tests or an earlier one. */
  static String fresh() {
    return "T" + UUID.randomUUID().toString().substring(0, 7).toUpperCase(Locale.ROOT);
  }

  static String register(String code, String organisation) throws SQLException {
    Operator operator =
        new Operator(
            new Party(code, "Operator " + code, "1 Test Road", "DK", ""),
            organisation,
            List.of(),
            1);
    Sql.run(
        "insert into operator (code, document) values ('%s', '%s')"
            .formatted(code, StoredJson.write(operator)));
    return code;
  }

  static Response send(DemoAccount who, String csv) {
    return Api.upload(
        who, "/billing-runs?regime=dk-route&month=1990-03&name=flights.csv", csv.getBytes(UTF_8));
  }

  static TestRun of(Response accepted) {
    assertThat(accepted.statusCode()).as(accepted::asString).isEqualTo(202);
    return new TestRun("/billing-runs/" + accepted.path("id"));
  }

  static TestRun of(String rows) {
    return of(send(ANALYST, HEADINGS + rows));
  }

  JsonNode get(String part) {
    return Api.get(AUDITOR, path + part);
  }

  /** The run, once its background work has ended. */
  JsonNode settled() {
    return await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> get(""), run -> !run.get("status").asText().matches("reading|pricing"));
  }

  /** Rows in, priced, exempt and held. */
  List<Integer> tally() {
    JsonNode flights = settled().get("flights");
    return Stream.of("rows", "priced", "exempt", "held")
        .map(name -> flights.get(name).asInt())
        .toList();
  }

  Response post(DemoAccount who, String part, Object body) {
    return Api.send(who, "POST", path + part, body);
  }

  Response issue(DemoAccount who) {
    return post(who, "/issue", Map.of("revision", settled().get("revision").asInt()));
  }

  JsonNode cancel() {
    return Api.json(post(APPROVER, "/cancel", Map.of("reasons", "Only a test")));
  }
}
