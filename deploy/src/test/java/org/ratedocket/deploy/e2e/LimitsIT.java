package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.RAILWAY_OFFICER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.TestFiling;
import org.ratedocket.deploy.local.DemoAccount;

/** The limits for people who have signed in, on a node with 256 MB that exits if they run out. */
@Tag("faults")
@ExtendWith(TestFiling.Closer.class)
class LimitsIT {
  private static final String STEPS = "50,000";
  private static SecondNode node;

  @BeforeAll
  static void start() throws Exception {
    node =
        new SecondNode(
            Map.of(
                "JAVA_TOOL_OPTIONS",
                "-Xmx256m -XX:+ExitOnOutOfMemoryError",
                "QUARKUS_OIDC_AUTHENTICATION_COOKIE_SUFFIX",
                Integer.toString(URI.create(Stack.url()).getPort()),
                "RATEDOCKET_WORK_PER_ACCOUNT",
                "600"));
    node.awaitStart();
  }

  @AfterAll
  static void stop() {
    node.close();
  }

  @Test
  void aDraftThatTakesTooManyStepsIsKeptAndSaysWhyItCannotBeSubmitted() {
    TestFiling claim = TestFiling.claim("draft");
    JsonNode draft = claim.draft();
    ArrayNode services = (ArrayNode) draft.at("/inputs/services");
    IntStream.range(0, 12_000)
        .forEach(
            row -> services.addObject().put("service", "S" + row).put("cost", 2).put("revenue", 1));

    JsonNode saved =
        json(
            send(
                POST_FILER,
                "PATCH",
                claim.path("/draft"),
                "{\"revision\": 3, \"inputs\": {\"services\": " + services + "}}"));

    assertThat(saved.at("/faults/0/detail").asText()).contains("more than " + STEPS + " steps");
    assertThat(saved.at("/inputs/services")).hasSize(services.size());
    problem(
        send(POST_SIGNATORY, "POST", claim.path("/actions/submit"), "{\"revision\": 4}"),
        422,
        STEPS);
  }

  @Test
  void whatWouldFillTheHeapIsRefusedWithItsLimit() throws IOException {
    TestFiling claim = TestFiling.claim();
    String start = "{\"revision\": 1, \"inputs\": {\"services\": [";
    problem(
        send(POST_FILER, "PATCH", claim.path("/draft"), start + "{},".repeat(3_000_000) + "{}]}}"),
        422,
        STEPS);
    problem(
        send(
            POST_FILER,
            "PATCH",
            claim.path("/draft"),
            start + "{\"service\": \"" + "x".repeat(3_000_000) + "\"}]}}"),
        422,
        STEPS + " values");
    problem(
        send(POST_FILER, "PATCH", claim.path("/draft"), start + "[".repeat(20)), 422, "20 levels");

    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.putNextEntry(new ZipEntry("services.csv"));
      zip.write(("service,cost,revenue\n" + "a,2,1\n".repeat(1_900_000)).getBytes(UTF_8));
    }
    problem(
        node.as(POST_FILER)
            .contentType("application/octet-stream")
            .body(packed.toByteArray())
            .post(claim.path("/draft/import-previews?name=a.zip&table=services")),
        422,
        "limit");
    assertThat(claim.revision(POST_FILER)).isOne();
  }

  @Test
  void largeBodiesTakeTurnsAndThePublicsDoNotStopUploads() throws IOException {
    String large = "{\"note\": \"" + "x".repeat(2 << 20) + "\"}";
    URI address = URI.create(node.url());
    try (Socket slow = new Socket(address.getHost(), address.getPort())) {
      slow.getOutputStream()
          .write(
              ("POST /calculators/si-postal-uso/own HTTP/1.1\r\nHost: "
                      + address.getAuthority()
                      + "\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: "
                      + (25 << 20)
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      Response full =
          await()
              .until(
                  () -> send(null, "POST", "/calculations", large),
                  answer -> answer.statusCode() != 422);
      problem(full, 503, "again in " + full.header("Retry-After") + " s");
      problem(send(POST_FILER, "POST", "/filings", large), 422, "“note”");
    }
    await().until(() -> send(null, "POST", "/calculations", large).statusCode() == 422);
  }

  @Test
  void anAccountThatAsksTooOftenIsToldWhenToComeBackAndOthersGoOn() {
    Client officer = new Client(RAILWAY_OFFICER);
    String bearer = "Bearer " + Stack.token(RAILWAY_OFFICER);
    var answer =
        Stream.generate(
                () ->
                    officer.send(
                        "GET", node.url() + "/api/v1/nothing", "", "Authorization", bearer))
            .limit(2_000)
            .filter(each -> each.statusCode() != 404)
            .findFirst()
            .orElseThrow();
    assertThat(answer.statusCode()).isEqualTo(429);
    assertThat(answer.body())
        .contains(
            "600 requests a minute",
            "in " + answer.headers().firstValue("Retry-After").orElseThrow() + " s");
    assertThat(
            Stream.generate(() -> officer.get(node.url() + "/nothing"))
                .limit(200)
                .filter(page -> page.statusCode() != 404)
                .findFirst()
                .orElseThrow()
                .body())
        .contains("Please wait a moment", "600 requests a minute");
    json(node.as(POST_SIGNATORY).get("/filings"));
  }

  private static Response send(DemoAccount who, String method, String path, String body) {
    return (who == null ? Stack.anonymous().baseUri(node.url()).basePath("/api/v1") : node.as(who))
        .contentType("application/json")
        .body(body)
        .request(method, path);
  }
}
