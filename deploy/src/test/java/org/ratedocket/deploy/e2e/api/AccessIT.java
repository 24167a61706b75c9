package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.application.filing.CaseWork;
import org.ratedocket.application.filing.Proceeding;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.text.Codes;

/** Who may do what. A new action or read is one more line of the table. */
@ExtendWith(TestFiling.Closer.class)
class AccessIT {
  private static final List<DemoAccount> COLUMNS =
      List.of(
          POST_FILER,
          POST_SIGNATORY,
          REFINERY_FILER,
          REFINERY_SIGNATORY,
          ANALYST,
          APPROVER,
          SENIOR_ANALYST,
          AUDITOR,
          ADMIN);

  /**
   * A table for each subject. A line has the status of the post's claim, a request (~ is the
   * claim), what each account is answered, and then any JSON to send. The analyst has taken the
   * claim and made the proposal, unless the status names the senior.
   */
  private static final Path TABLES = Path.of("src/test/resources/access");

  private static final byte[] CSV = "service,cost,revenue\nLetters,3,2\n".getBytes(UTF_8);

  record Line(String status, String method, String path, List<String> answers, String body) {
    @Override
    public String toString() {
      return status + ": " + method + " " + path;
    }
  }

  static Stream<Line> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> tables = Files.list(TABLES)) {
      for (Path table : tables.sorted().toList()) {
        lines.addAll(Files.readAllLines(table));
      }
    }
    int end = 3 + COLUMNS.size();
    return lines.stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.replace("IMPORT", "name=a.csv&table=services&revision=3"))
        .map(line -> List.of((line + " ").split(" +", end + 1)))
        .map(
            word ->
                new Line(
                    word.get(0), word.get(1), word.get(2), word.subList(3, end), word.get(end)));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void eachRoleIsAnsweredAsTheTableSays(Line line) throws SQLException {
    TestFiling claim = claim(line.status());
    String before = claim == null ? "" : Sql.stateOf(claim);
    List<DemoAccount> allowed = new ArrayList<>();
    for (DemoAccount account : COLUMNS) {
      int status = Integer.parseInt(line.answers().get(COLUMNS.indexOf(account)));
      if (status < 300) {
        allowed.add(account);
      } else {
        Response answer = ask(line, account, claim);
        assertThat(answer.statusCode()).as("%s: %s", account, answer.asString()).isEqualTo(status);
      }
    }
    assertThat(claim == null ? "" : Sql.stateOf(claim)).isEqualTo(before);
    for (DemoAccount account : allowed) {
      boolean spent = !line.method().equals("GET") && allowed.indexOf(account) > 0;
      Response answer = ask(line, account, spent ? claim(line.status()) : claim);
      assertThat(answer.statusCode())
          .as(() -> account + ": " + answer.asString())
          .hasToString(line.answers().get(COLUMNS.indexOf(account)));
      if (answer.statusCode() == 201) {
        TestFiling.of(json(answer), POST_FILER, POST_SIGNATORY);
      }
    }
  }

  @Test
  void theTableHasEveryRouteOfAFilingAndEveryStep() throws IOException {
    List<String> asked =
        lines()
            .map(line -> line.method() + " /api/v1" + line.path().replace("~", "/filings/1"))
            .toList();
    for (OpenApi.Route route : OpenApi.routes()) {
      if (route.path().startsWith("/api/v1/filings")) {
        assertThat(asked)
            .as("a line for %s", route)
            .anyMatch(call -> route.serves(call.split(" ", 2)[0], call.split("[ ?]", 3)[1]));
      }
    }
    Stream.of(Action.values())
        .map(Codes::of)
        .filter(code -> Proceeding.step(code).or(() -> CaseWork.paper(code)).isPresent())
        .forEach(step -> assertThat(asked).contains("POST /api/v1/filings/1/actions/" + step));
  }

  @Test
  void everyRouteButThePublicOnesNeedsAValidToken() {
    for (OpenApi.Route route : OpenApi.routes()) {
      String path = route.path().substring("/api/v1".length()).replaceAll("\\{\\w+}", "1");
      Response bare = Api.send(null, route.method(), path, "{}");
      if (route.isPublic()) {
        assertThat(bare.statusCode()).as("%s", route).isNotIn(401, 403);
        continue;
      }
      Response invalid =
          as(null).header("Authorization", "Bearer no").request(route.method(), path);
      for (Response answer : List.of(bare, invalid)) {
        problem(answer, 401, "access token");
        assertThat(answer.header("WWW-Authenticate")).as("%s", route).startsWith("Bearer");
      }
    }
  }

  private static TestFiling claim(String status) {
    if (!status.equals("senior")) {
      return status.equals("none") ? null : TestFiling.claim(status);
    }
    TestFiling claim = TestFiling.claim("submitted");
    claim.then(SENIOR_ANALYST, "take");
    claim.then(SENIOR_ANALYST, "propose");
    return claim;
  }

  private static Response ask(Line line, DemoAccount account, TestFiling claim) {
    String path = claim == null ? line.path() : line.path().replace("~", claim.path(""));
    if (path.contains("ADJUSTMENT")) {
      path =
          path.replace(
              "ADJUSTMENT",
              Api.get(AUDITOR, claim.path("/adjustments")).at("/adjustments/0/id").asText());
    }
    if (path.contains("FILE")) {
      String holder = line.status().equals("draft") ? "/draft" : "/versions/1";
      path =
          path.replace(
              "FILE", Api.get(POST_FILER, claim.path(holder)).at("/attachments/0/id").asText());
    }

    // Those who cannot see the claim still send the revision that would be right.
    boolean authority = account.organisation().isEmpty() && !line.status().equals("draft");
    IntSupplier revision = () -> claim.revision(authority ? AUDITOR : POST_FILER);
    if (!line.body().isBlank()) {
      String body = line.body().replace("ANALYST", SENIOR_ANALYST.id());
      if (body.contains("PAPER")) {
        body = body.replace("PAPER", claim.read(AUDITOR).at("/papers/0/id").asText());
      }
      return Api.send(
          account,
          line.method(),
          path,
          body.contains("REVISION")
              ? body.replace("REVISION", Integer.toString(revision.getAsInt()))
              : body);
    } else if (path.contains("/actions/")) {
      return claim.act(
          account, path.substring(path.lastIndexOf('/') + 1), revision.getAsInt(), "approve");
    } else if (path.contains("name=")) {
      return Api.upload(account, path, CSV);
    }
    return switch (line.method()) {
      case "POST" -> TestFiling.askToStart(account, TestFiling.CLAIM, "2299");
      case "PATCH" ->
          Api.send(
              account, "PATCH", path, Map.of("revision", 3, "inputs", Map.of("blindMailCost", 1)));
      case "PUT" ->
          Api.send(
              account,
              "PUT",
              path,
              Map.of("revision", 0, "name", "Post", "filingTypes", List.of()));
      default -> as(account).request(line.method(), path);
    };
  }
}
