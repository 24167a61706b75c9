package org.ratedocket.deploy.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.ratedocket.deploy.e2e.Session;

/** One signed-in person, who asks for one page after another as their role would. */
final class MadeUpUser {
  /** The claims on their way from one user to the next. */
  record Trays(Queue<String> submitted, Queue<String> proposed) {}

  /**
   * A stretch of the benchmark. Pauses vary evenly from half of {@code think} to one and a half.
   */
  record Round(
      Duration think, Semaphore turns, long endsAtNanos, Timings timings, Queue<String> errors) {}

  @FunctionalInterface
  private interface Step {
    void take() throws IOException, InterruptedException;
  }

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> ORDERS =
      List.of("submitted", "-decided", "-period", "company", "type", "status", "reference");
  private static final List<String> STATUSES =
      List.of("submitted", "inReview", "approved", "rejected", "withdrawn");

  private final String role;
  private final int number;
  private final Session session;
  private final Trays trays;
  private final JsonNode inputs;
  private final Random random;

  /** Each as often as its share in a hundred. */
  private final List<Step> steps = new ArrayList<>();

  private List<Map<String, Object>> filings = List.of();
  private int year;
  private Round round;

  /** {@code inputs} are those of the claim that a company files. */
  MadeUpUser(String role, int number, Trays trays, JsonNode inputs) throws IOException {
    this.role = role;
    this.number = number;
    this.trays = trays;
    this.inputs = inputs;
    this.session = new Session(MadeUpPeople.username(role, number));
    this.random = new Random(role.hashCode() + number);
    session.token();
    page(25, "filing's page: overview", () -> "/filings/" + anyFiling("id"));
    page(5, "filing's page: history", () -> "/filings/" + anyFiling("id") + "/history");
    if (role.equals("signatory")) {
      page(30, "dashboards: company's", () -> "/due");
      page(14, "lists: company's filings", () -> "/filings");
      page(8, "lists: company's deadlines", () -> "/deadlines");
      page(8, "lists: notices", () -> "/notices");
      steps.addAll(Collections.nCopies(10, this::fileAClaim));
      return;
    }
    page(5, "lists: all filings", () -> "/filings?page=" + (1 + random.nextInt(3)));
    page(
        5,
        "lists: by words",
        () ->
            "/filings?q="
                + (random.nextBoolean()
                    ? anyFiling("reference")
                    : "no" + (1_000 + random.nextInt(MadeUpPeople.COMPANIES))));
    page(
        5,
        "lists: filtered",
        () ->
            "/filings?"
                + any(
                    List.of(
                        "status=" + any(STATUSES),
                        "type=" + anyFiling("type"),
                        "organisation=" + anyFiling("organisation"),
                        "period=" + (2012 + random.nextInt(14)))));
    page(5, "lists: sorted", () -> "/filings?sort=" + any(ORDERS));
    page(3, "lists: filings by API", () -> "/api/v1/filings");
    if (role.equals("auditor")) {
      page(
          47,
          "lists: audit",
          () ->
              "/audit"
                  + any(
                      List.of(
                          "",
                          "?action=decide",
                          "?reference=" + anyFiling("reference"),
                          "?person="
                              + MadeUpPeople.person(
                                      "analyst", random.nextInt(MadeUpPeople.ANALYSTS))
                                  .id())));
      return;
    }
    page(17, "dashboards: queue", () -> "/queue");
    page(4, "dashboards: not filed", () -> "/not-filed");
    page(4, "dashboards: claimed and allowed", () -> "/claimed-and-allowed");
    page(4, "dashboards: time to decision", () -> "/time-to-decision");
    page(3, "dashboards: determinations", () -> "/determinations");
    page(5, "lists: staff's deadlines", () -> "/deadlines");
    page(5, "lists: notices", () -> "/notices");
    steps.addAll(Collections.nCopies(5, role.equals("analyst") ? this::review : this::decide));
  }

  /**
   * Picks the filings that they will open. Every third user also marks all their notices as read.
   */
  void prepare(Connection database) throws SQLException, IOException {
    String company = "organisation = '" + MadeUpPeople.company(number) + "'";
    filings =
        Original.rows(
            database,
            "select id, reference, type, organisation from filing where "
                + (role.equals("signatory") ? company : "reference is not null")
                + " order by random() limit 1000");
    year =
        (Integer)
            Original.rows(
                    database,
                    "select greatest(2040, max(extract(year from period_start)))::integer as last from filing where "
                        + company)
                .get(0)
                .get("last");
    if (number % 3 == 0) {
      Element form =
          Jsoup.parse(session.get("/notices").text()).selectFirst("form[action$=read-all]");
      if (form != null) {
        assertThat(session.post(form.attr("action"), fields(form)).status()).isEqualTo(303);
      }
    }
  }

  void play(Round given) throws InterruptedException {
    round = given;
    while (System.nanoTime() < round.endsAtNanos()) {
      round.turns().acquire();
      try {
        any(steps).take();
      } catch (IOException | RuntimeException e) {
        round.errors().add(e.toString());
      } finally {
        round.turns().release();
      }
    }
  }

  /** Drafted through the API, and checked and submitted on the pages. */
  private void fileAClaim() throws IOException, InterruptedException {
    String id =
        api(
                "other: drafting",
                "POST",
                "",
                Map.of("type", MadeUpDocket.CLAIM, "period", Integer.toString(++year)))
            .get("id")
            .asText();
    api("other: drafting", "PATCH", "/" + id + "/draft", Map.of("revision", 1, "inputs", inputs));
    String upload = "/api/v1/filings/" + id + "/attachments?purpose=annualReport&name=report.txt";
    timed(
        "other: drafting",
        upload,
        () -> session.send("POST", upload, "application/octet-stream", "A made-up report " + id));
    String check = "/filings/" + id + "/check";
    Element form =
        Jsoup.parse(
                timed("filing's page: check before submitting", check, () -> session.get(check))
                    .text())
            .expectFirst("form[action$=submit]");
    Session.Answer answer =
        timed(
            "submission",
            form.attr("action"),
            () -> session.post(form.attr("action"), fields(form)));
    if (answer.location() == null || !answer.location().endsWith("done=submit")) {
      throw new IOException("Not submitted: " + id);
    }
    trays.submitted().add(id);
  }

  private void review() throws IOException, InterruptedException {
    String id = trays.submitted().poll();
    if (id != null) {
      JsonNode seen = api("other: review", "GET", "/" + id, null);
      rule(
          id,
          "propose",
          api(
              "other: review",
              "POST",
              "/" + id + "/actions/take",
              Map.of("revision", seen.get("revision"))));
      trays.proposed().add(id);
    }
  }

  private void decide() throws IOException, InterruptedException {
    String id = trays.proposed().poll();
    if (id != null) {
      rule(id, "decide", api("other: review", "GET", "/" + id, null));
    }
  }

  private void rule(String id, String action, JsonNode seen)
      throws IOException, InterruptedException {
    api(
        "other: review",
        "POST",
        "/" + id + "/actions/" + action,
        Map.of(
            "revision",
            seen.get("revision"),
            "verdict",
            "approve",
            "reasons",
            "Made up",
            "finding",
            Map.of("holds", true, "reasons", "Made up")));
  }

  private void page(int share, String kind, Supplier<String> address) {
    Step step =
        () -> {
          String path = address.get();
          timed(kind, path, () -> session.get(path));
        };
    steps.addAll(Collections.nCopies(share, step));
  }

  private JsonNode api(String kind, String method, String rest, Object body)
      throws IOException, InterruptedException {
    String path = "/api/v1/filings" + rest;
    String text = body == null ? null : JSON.writeValueAsString(body);
    return JSON.readTree(
        timed(
                kind,
                path,
                () -> session.send(method, path, text == null ? null : "application/json", text))
            .body());
  }

  @FunctionalInterface
  private interface Request {
    Session.Answer send() throws IOException;
  }

  /** After a pause, and until the last byte. What starts after the round is not counted. */
  private Session.Answer timed(String kind, String path, Request request)
      throws IOException, InterruptedException {
    if (System.nanoTime() < round.endsAtNanos()) {
      Thread.sleep((long) (round.think().toMillis() * (0.5 + random.nextDouble())));
    }
    long start = System.nanoTime();
    Session.Answer answer = request.send();
    if (start < round.endsAtNanos()) {
      round.timings().add(kind, System.nanoTime() - start);
    }
    if (kind.equals("submission") ? answer.status() != 303 : answer.status() > 201) {
      throw new IOException(answer.status() + " for " + path);
    }
    return answer;
  }

  private static Map<String, String> fields(Element form) {
    return form.select("input[name]").stream()
        .collect(Collectors.toMap(input -> input.attr("name"), Element::val));
  }

  private Object anyFiling(String column) {
    return any(filings).get(column);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
