package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.UTILITY_OFFICER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.e2e.api.Api;
import org.ratedocket.deploy.e2e.api.TestFiling;

/** Every route has a rule in routes.txt, and keeps it. */
class RoutesIT {
  private static final String MARKUP = "<x-mark a=\"'>";
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'; form-action 'self' http://[\\w.:]+";
  private static final String DOWNLOAD =
      "attachment; filename=\"[\\w .-]+\"(; filename\\*=UTF-8''[\\w%.-]+)?";
  private static final Pattern SAMPLE = Pattern.compile("\\{([A-Z]{3,})}");

  /** Enough for any form to get as far as asking who sends it. */
  private static final Map<String, String> FORM =
      Map.of(
          "revision",
          "1",
          "reasons",
          "r",
          "pasted",
          "a,b",
          "step",
          "release",
          "regime",
          "dk-route",
          "on",
          "true",
          "read",
          "true");

  /** Those that serve no route of their own, and then those whose routes are tried below. */
  private static final String EXTENSIONS =
      "agroal cdi flyway hibernate-orm hibernate-orm-panache jdbc-postgresql narayana-jta qute rest rest-csrf rest-jackson rest-qute scheduler security smallrye-context-propagation vertx"
          + " micrometer oidc smallrye-health smallrye-openapi";

  private static final Map<String, String> SAMPLES = new HashMap<>();
  private static Routes routes;
  private static Client visitor;
  private static Client stranger;
  private static Client owner;
  private static Client analyst;

  private final List<String> breaches = new ArrayList<>();

  private record Line(String rule, String method, String address, String json) {
    String key() {
      return Routes.key(method, address);
    }

    boolean isApi() {
      return address.startsWith("/api/");
    }

    String real() {
      return fill(UnaryOperator.identity());
    }

    String fill(UnaryOperator<String> change) {
      return SAMPLE
          .matcher(address)
          .replaceAll(name -> change.apply(SAMPLES.get(name.group(1))))
          .replaceAll("[{}]", "");
    }

    @Override
    public String toString() {
      return rule + " " + method + " " + address;
    }
  }

  @BeforeAll
  static void makeSamples() {
    routes = new Routes();
    visitor = new Client(null);
    stranger = new Client(UTILITY_OFFICER);
    owner = new Client(POST_FILER);
    analyst = new Client(ANALYST);
    TestFiling decided = marked();
    decided.then(POST_SIGNATORY, "submit");
    List.of("take", "adjust", "propose").forEach(step -> decided.then(ANALYST, step));
    Api.json(
        decided.put(
            APPROVER,
            "decide",
            Map.of(
                "revision",
                decided.revision(APPROVER),
                "verdict",
                "approve",
                "reasons",
                MARKUP,
                "finding",
                Map.of("holds", true, "reasons", MARKUP))));
    TestFiling draft = marked();
    String held =
        header(
            owner.post(
                draft.path("/import?table=services"),
                Map.of(
                    Client.CSRF,
                    owner.csrf(),
                    "pasted",
                    "service\tcost\trevenue\n" + MARKUP + "\t2\t1"),
                true),
            "Location");
    JsonNode debt = Api.get(AIRLINE_FILER, "/accounts/eu-route/XAL").at("/debts/0");
    SAMPLES.putAll(
        Map.of(
            "FILING", decided.id(),
            "REFERENCE", decided.history(ANALYST).findValue("reference").asText(),
            "FILE",
                Api.get(POST_FILER, decided.path("/versions/1")).at("/attachments/1/id").asText(),
            "ADJUSTMENT",
                Api.get(ANALYST, decided.path("/adjustments")).at("/adjustments/0/id").asText(),
            "DRAFT", draft.id(),
            "REVISION", Integer.toString(draft.revision(POST_FILER)),
            "UPLOAD", held.replaceAll(".*/|\\?.*", ""),
            "NOTICE", Api.get(POST_FILER, "/notices").at("/items/0/id").asText()));
    SAMPLES.putAll(
        Map.of(
            "OPERATOR", "XAL",
            "INVOICE", debt.get("number").asText(),
            "PAYMENT", debt.at("/payments/0/number").asText(),
            "RUN",
                Api.get(AIRLINE_FILER, "/invoices/" + debt.get("number").asText())
                    .get("run")
                    .asText()));
  }

  @AfterAll
  static void discardTheDraft() {
    new TestFiling.Closer().afterEach(null);
  }

  @AfterEach
  void report() {
    assertThat(breaches).isEmpty();
  }

  @Test
  void everyRouteHasARuleAndEveryRuleARoute() throws IOException {
    Set<String> ruled = lines().stream().map(Line::key).collect(Collectors.toSet());
    assertThat(routes.all().stream().filter(route -> !ruled.contains(route)))
        .as("routes with no rule in routes.txt")
        .isEmpty();
    assertThat(ruled.stream().filter(route -> !routes.all().contains(route)))
        .as("rules for no route")
        .isEmpty();
    assertThat(lines()).allMatch(line -> line.rule().matches("public|signedIn|own|staff"));
  }

  @Test
  void aVisitorGetsOnlyWhatIsPublic() throws IOException {
    for (Line line : lines()) {
      HttpResponse<String> answer = ask(visitor, line, line.real());
      boolean stopped =
          line.isApi()
              ? answer.statusCode() == 401
              : header(answer, "Location")
                  .matches(
                      line.key().equals("POST /sign-out")
                          ? "/"
                          : ".*/openid-connect/auth.*|/unsent\\?.*");
      expect(
          line, "a visitor gets " + answer.statusCode(), stopped != line.rule().equals("public"));
      expect(line, "a visitor reads the filing", !answer.body().contains("x-mark"));
    }
  }

  @Test
  void anotherCompanyLearnsNothingByIdSearchOrCount() throws IOException {
    for (Line line : lines()) {
      // The stranger must stay signed in for the routes that follow.
      if (line.rule().equals("public") || line.key().equals("POST /sign-out")) {
        continue;
      }
      HttpResponse<String> answer = ask(stranger, line, line.real());
      String shown = masked(answer, line, UnaryOperator.identity());
      int status = answer.statusCode();
      if (!line.rule().equals("signedIn")) {
        expect(line, "a stranger gets " + status, status == 403 || status == 404);
      } else if (line.method().equals("GET")) {
        expect(line, "an account gets " + status, !Set.of(302, 401, 403, 422).contains(status));
      }
      Stream.concat(Stream.of("x-mark", "Example Air"), SAMPLES.values().stream())
          .filter(secret -> secret.length() > 3)
          .forEach(secret -> expect(line, "a stranger reads " + secret, !shown.contains(secret)));
      if (SAMPLE.matcher(line.address()).find()) {
        String absent =
            masked(ask(stranger, line, line.fill(RoutesIT::absent)), line, RoutesIT::absent);
        expect(line, "a stranger can tell that it exists", shown.equals(absent));
      }
    }
  }

  /** It also shows that the samples exist, without which any refusal would pass. */
  @Test
  void whoeverMayReadGetsTextAsTextAndFilesAsDownloads() throws IOException {
    int showingMarkup = 0;
    for (Line line : lines()) {
      if (line.rule().equals("own") && line.method().equals("GET")) {
        HttpResponse<String> answer =
            ask(line.address().contains("DRAFT") ? owner : analyst, line, line.real());
        expect(
            line,
            "its reader gets " + answer.statusCode(),
            !Set.of(302, 401, 404, 422).contains(answer.statusCode()));
        showingMarkup += answer.body().contains("&lt;x-mark") ? 1 : 0;
      }
    }
    assertThat(showingMarkup).isGreaterThan(10);
  }

  @Test
  void noFormIsTakenWithoutItsTokenOrFromAnotherSite() throws IOException {
    for (Line line : lines()) {
      if (!line.isApi() && !line.method().equals("GET")) {
        expect(
            line,
            "it needs no CSRF token",
            owner.post(line.real(), FORM, routes.isMultipart(line.key())).statusCode() == 400);
      }
    }
    String mark = "/notices/" + SAMPLES.get("NOTICE") + "/open";
    HttpResponse<String> forged = owner.post(mark, Map.of(Client.CSRF, stranger.csrf()), false);
    assertThat(forged.statusCode()).isEqualTo(400);
    assertThat(forged.body()).contains("<h1", "does not belong to this browser");
    Map.of("cross-site", 403, "same-site", 403, "same-origin", 303)
        .forEach(
            (site, status) ->
                assertThat(
                        owner
                            .send(
                                "POST",
                                mark,
                                Client.CSRF + "=" + owner.csrf(),
                                "Content-Type",
                                "application/x-www-form-urlencoded",
                                "Sec-Fetch-Site",
                                site)
                            .statusCode())
                    .as(site)
                    .isEqualTo(status));
    assertThat(Files.readString(Stack.data().resolve("logs/app.log")))
        .contains("Refused by csrf: POST " + mark, "Refused by otherSite: POST " + mark);
  }

  @Test
  void aFieldThatIsGivenTwiceIsRefused() {
    HttpResponse<String> answer =
        owner.send(
            "POST",
            "/filings",
            Client.CSRF + "=" + owner.csrf() + "&period=2031&period=2032",
            "Content-Type",
            "application/x-www-form-urlencoded");
    assertThat(answer.statusCode()).isEqualTo(422);
    assertThat(answer.body()).contains("“period” was given more than once");
  }

  /** A new extension may bring routes that no resource declares, so it must be named here first. */
  @Test
  void whatTheFrameworkServesIsKnownAndAllElseNeedsASignIn() throws IOException {
    String installed =
        Files.readString(Stack.data().resolve("logs/app.log"))
            .replaceFirst("(?s).*Installed features: \\[([^]]*)].*", "$1");
    assertThat(installed.split(", ", -1)).containsExactlyInAnyOrder(EXTENSIONS.split(" ", -1));
    for (String open :
        List.of(
            "/q/health",
            "/q/health/live",
            "/q/health/ready",
            "/q/openapi",
            "/assets/ratedocket.css")) {
      assertThat(visitor.get(open).statusCode()).as(open).isEqualTo(200);
    }
    for (String closed :
        List.of(
            "/q",
            "/q/dev-ui",
            "/q/swagger-ui",
            "/q/info",
            "/q/openapi.json",
            "/application.properties",
            "/assets/../filings",
            "/anything")) {
      assertThat(header(visitor.get(Stack.url() + closed), "Location"))
          .as(closed)
          .contains("/openid-connect/auth");
    }
    assertThat(visitor.get("/assets/").statusCode()).isEqualTo(404);
    assertThat(visitor.send("TRACE", "/", "").statusCode()).isGreaterThanOrEqualTo(400);
  }

  /** Checks what must hold of every answer. */
  private HttpResponse<String> ask(Client who, Line line, String address) {
    Map<String, String> form = new HashMap<>(FORM);
    form.put(Client.CSRF, who.csrf());
    HttpResponse<String> answer =
        line.method().equals("GET")
            ? who.get(address)
            : line.isApi()
                ? who.send(line.method(), address, line.json(), "Content-Type", "application/json")
                : who.post(address, form, routes.isMultipart(line.key()));
    String type = header(answer, "Content-Type");
    String policy = header(answer, "Content-Security-Policy");
    expect(line, "it fails", answer.statusCode() < 500);
    expect(line, "its policy is " + policy, policy.matches(POLICY));
    expect(
        line,
        "its type may be guessed",
        header(answer, "X-Content-Type-Options").equals("nosniff"));
    expect(
        line,
        "it may be cached",
        who == visitor || header(answer, "Cache-Control").equals("no-store"));
    if (type.startsWith("text/html")) {
      expect(
          line,
          "it holds markup, a script or a style",
          Jsoup.parse(answer.body())
              .select("x-mark, [a], script:not([src]), style, [style], [^on], [^hx-on]")
              .isEmpty());
    } else if (answer.statusCode() == 200 && !type.startsWith("application/json")) {
      expect(line, "it is no download", header(answer, "Content-Disposition").matches(DOWNLOAD));
    }
    return answer;
  }

  private void expect(Line line, String otherwise, boolean holds) {
    if (!holds) {
      breaches.add(line + ": " + otherwise);
    }
  }

  /** The status and body, less what only repeats the address. */
  private static String masked(
      HttpResponse<String> answer, Line line, UnaryOperator<String> change) {
    String text = answer.statusCode() + " " + answer.body();
    for (Matcher name = SAMPLE.matcher(line.address()); name.find(); ) {
      text = text.replaceAll("\\b" + change.apply(SAMPLES.get(name.group(1))) + "\\b", "");
    }
    return text;
  }

  /** Of the same shape, and naming nothing. A revision names nothing anyway. */
  private static String absent(String sample) {
    return sample.length() < 3
        ? sample
        : sample.length() == 3 ? "Z9Z" : sample.substring(0, sample.length() - 6) + "999999";
  }

  private static TestFiling marked() {
    TestFiling claim = TestFiling.claim("draft");
    JsonNode draft = claim.draft();
    ArrayNode services = (ArrayNode) draft.at("/inputs/services");
    services.addObject().put("service", MARKUP).put("cost", 2).put("revenue", 1);
    Api.json(claim.save(draft.get("revision").asInt(), Map.of("services", services)));
    Api.json(
        Api.as(POST_FILER)
            .queryParam("name", MARKUP + "\r\nX-Mark: 1.html")
            .contentType("application/octet-stream")
            .body(MARKUP.getBytes(UTF_8))
            .post(claim.path("/attachments")));
    return claim;
  }

  private static List<Line> lines() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/routes.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" +", 4))
        .map(word -> new Line(word[0], word[1], word[2], word.length > 3 ? word[3] : "{}"))
        .toList();
  }

  private static String header(HttpResponse<String> answer, String name) {
    return answer.headers().firstValue(name).orElse("");
  }
}
