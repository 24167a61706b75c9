package org.ratedocket.deploy.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratedocket.deploy.e2e.Audit;
import org.ratedocket.deploy.e2e.api.Api;

/** The work that goes on while servers are killed, and all that it was told had been done. */
final class Office {
  private static final int FLIGHTS = 5_000;

  private record Claim(String id, String reference, String sha256, String amount) {}

  private record Bill(String run, String payment) {}

  private final List<Claim> claims = new CopyOnWriteArrayList<>();
  private final List<Bill> bills = new CopyOnWriteArrayList<>();
  private final Program program;
  private final ObjectNode example;

  Office(Program program) {
    this.program = program;
    program.change(
        ADMIN,
        "PUT",
        "/organisations/post",
        Map.of("revision", 0, "name", "Made-up post", "filingTypes", List.of("si-postal-claim")));
    program.post(
        ADMIN,
        "/operators/import?name=operators.csv",
        "code,name,address,country\nXKL,Made-up airline,1 Test Road,DK\n");
    example =
        ((ObjectNode) program.get(ANALYST, "/calculators/si-postal-uso").at("/example/inputs"))
            .without("year");
  }

  /** From its start to its approval. */
  void claim(int year) {
    String id =
        program
            .post(
                POST_FILER,
                "/filings",
                Map.of("type", "si-postal-claim", "period", Integer.toString(year)))
            .get("id")
            .asText();
    String path = "/filings/" + id;
    String amount = Integer.toString(1_000 + claims.size());
    program.change(
        POST_FILER,
        "PATCH",
        path + "/draft",
        Map.of("revision", 1, "inputs", example.deepCopy().put("blindMailCost", amount)));
    program.post(
        POST_FILER,
        path + "/attachments?purpose=annualReport&name=report.txt",
        "The made-up report of " + id);
    String reference =
        program
            .post(POST_SIGNATORY, path + "/actions/submit", Map.of("revision", 3))
            .get("reference")
            .asText();
    String sha256 = program.get(POST_FILER, path + "/versions/1").get("sha256").asText();
    program.post(ANALYST, path + "/actions/take", Map.of("revision", 4));
    program.post(
        ANALYST, path + "/actions/note", Map.of("text", "A paper, which no revision guards"));
    program.post(ANALYST, path + "/actions/propose", motion(6));
    program.post(APPROVER, path + "/actions/decide", motion(7));
    claims.add(new Claim(id, reference, sha256, amount));
  }

  /** A month of flights at 335 kroner each, from its upload to a payment that has no reference. */
  void bill() {
    String flights =
        IntStream.range(0, FLIGHTS)
            .mapToObj(n -> bills.size() + "-" + n + ",1990-03-01,XKL,50,100,0\n")
            .collect(Collectors.joining());
    String run =
        program
            .post(
                ANALYST,
                "/billing-runs?regime=dk-route&month=1990-03&name=flights.csv",
                "id,date,operator,mtow,km,ends\n" + flights)
            .get("id")
            .asText();
    JsonNode priced =
        await()
            .atMost(Duration.ofMinutes(20))
            .pollInSameThread()
            .dontCatchUncaughtExceptions()
            .pollInterval(Duration.ofMillis(300))
            .until(
                () -> program.get(ANALYST, "/billing-runs/" + run),
                now -> !now.get("status").asText().matches("reading|pricing"));
    program.post(
        APPROVER, "/billing-runs/" + run + "/issue", Map.of("revision", priced.get("revision")));
    JsonNode payment =
        program.post(
            ANALYST,
            "/accounts/dk-route/payments",
            Map.of("debtor", "XKL", "paidOn", "1990-05-01", "amount", "1000"));
    bills.add(new Bill(run, payment.get("number").asText()));
  }

  /** The database holds what was acknowledged, whole and once, and nothing else. */
  void findsAllItsWorkIn(OwnStack stack) throws SQLException {
    assertThat(claims).isNotEmpty();
    assertThat(bills).isNotEmpty();
    for (Claim claim : claims) {
      String path = "/filings/" + claim.id();
      JsonNode filing = program.get(AUDITOR, path);
      JsonNode version = program.get(AUDITOR, path + "/versions/1");
      assertThat(filing.get("status").asText()).isEqualTo("approved");
      assertThat(
              new Claim(
                  claim.id(),
                  filing.get("reference").asText(),
                  version.get("sha256").asText(),
                  version.at("/inputs/blindMailCost").asText()))
          .isEqualTo(claim);
      assertThat(Api.texts(program.get(AUDITOR, path + "/history").get("items"), "action"))
          .containsExactly(
              "start", "edit", "attach", "submit", "take", "note", "propose", "decide");
    }
    String[] ids = claims.stream().map(Claim::id).toArray(String[]::new);
    for (String query :
        List.of(
            "select id from filing",
            "select filing from version",
            "select filing from decision",
            "select distinct filing from receipt")) {
      assertThat(stack.ask(query)).as(query).containsExactlyInAnyOrder(ids);
    }
    for (String each :
        List.of("receipt", "notice where filing is not null and kind <> 'reminder'")) {
      assertThat(stack.ask("select count(*) from " + each + " group by filing"))
          .as(each)
          .hasSize(ids.length)
          .satisfies(counts -> assertThat(Set.copyOf(counts)).hasSize(1));
    }

    for (Bill bill : bills) {
      JsonNode run = program.get(AUDITOR, "/billing-runs/" + bill.run());
      assertThat(run.get("status").asText()).isEqualTo("issued");
      assertThat(run.at("/flights/priced").asInt()).isEqualTo(FLIGHTS);
      assertThat(
              Api.texts(
                  program.get(AUDITOR, "/billing-runs/" + bill.run() + "/history").get("items"),
                  "action"))
          .containsExactly("upload", "finish", "issue");
      assertThat(
              Api.texts(program.get(AUDITOR, "/invoices?run=" + bill.run()).get("items"), "total"))
          .containsExactly(335 * FLIGHTS + ".00");
    }
    assertThat(stack.ask("select id from billing_run order by number"))
        .isEqualTo(bills.stream().map(Bill::run).toList());
    assertThat(stack.ask("select number from posting where kind = 'payment' order by serial"))
        .isEqualTo(bills.stream().map(Bill::payment).toList());
    assertThat(
            stack.ask("select series from posting group by series having count(*) <> max(place)"))
        .as("series with a gap")
        .isEmpty();
    assertThat(program.get(AUDITOR, "/accounts/dk-route/XKL").get("balance").asText())
        .isEqualTo(bills.size() * (335L * FLIGHTS - 1000) + ".00");
    assertThat(new Audit(stack.running().url(), program.token(AUDITOR)).findsAllIntact())
        .isGreaterThanOrEqualTo(ids.length);
  }

  @Override
  public String toString() {
    return "%d claims decided and %d runs issued".formatted(claims.size(), bills.size());
  }

  private static Map<String, Object> motion(int revision) {
    return Map.of(
        "revision",
        revision,
        "verdict",
        "approve",
        "reasons",
        "Sound",
        "finding",
        Map.of("holds", true, "reasons", "Heavy"));
  }
}
