package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ratedocket.deploy.e2e.api.Api.get;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ratedocket.domain.account.Cents;

/** From the register to a settled account. */
class AccountsIT {
  private final String code = TestRun.fresh();
  private final String account = "/accounts/dk-route/" + code;

  @Test
  void anInvoiceIsSealedPrivateAndCorrectedOnlyByCreditNotes() {
    String number = invoiced();
    String path = "/invoices/" + number;
    assertThat(get(POST_FILER, path).get("total").asText()).isEqualTo("1005.00");
    for (String other :
        List.of(
            path,
            path + "/pdf",
            path + "/ubl",
            path + "/flights.csv",
            account,
            account + "/pdf",
            "/operators/" + code)) {
      problem(Api.as(REFINERY_FILER).get(other), 404);
    }
    assertThat(texts(get(REFINERY_FILER, "/invoices").get("items"), "number"))
        .doesNotContain(number);
    assertThat(Api.as(POST_FILER).get(path + "/pdf").asString()).startsWith("%PDF");
    assertThat(Api.as(POST_FILER).get(path + "/ubl").asString())
        .contains(">1005.00</cbc:PayableAmount>");
    assertThat(Api.as(POST_FILER).get(path + "/flights.csv").asString())
        .hasLineCount(3)
        .contains(",335.00,DKK", ",670.00,DKK");
    assertThatThrownBy(() -> Sql.run("delete from posting where number = '" + number + "'"))
        .isInstanceOf(SQLException.class);

    problem(credit(path, Map.of("flight", "nowhere", "reasons", "Test")), 422, "not on");
    problem(
        credit(path, Map.of("flight", code + "a", "amount", "335.01", "reasons", "Test")),
        422,
        "335.00");
    int first = place(json(credit(path, Map.of("flight", code + "a", "reasons", "Never flown"))));
    problem(credit(path, Map.of("flight", code + "a", "reasons", "Again")), 422, "0.00");
    JsonNode rest = json(credit(path, Map.of("reasons", "All of it")));
    assertThat(rest.get("total").asText()).isEqualTo("670.00");
    assertThat(place(rest)).isEqualTo(first + 1);
    assertThat(get(POST_FILER, account).get("balance").asText()).isEqualTo("0.00");
    assertThat(get(AUDITOR, account + "/history").toString())
        .contains(get(AUDITOR, path).get("sha256").asText());
  }

  @Test
  void aFileOfPaymentsIsTakenWholeAndOnce() throws SQLException {
    String number = invoiced();
    String file =
        "debtor,paidOn,amount,bankReference,invoices\n%1$s,1990-05-01,1000.50,%1$s-1,%2$s\n%1$s,1990-05-02,10.25,%1$s-2,\n"
            .formatted(code, number);
    problem(payments(file + code + ",1990-05-03,1.00," + code + "-3,DK-1\n"), 422, "Row 4", "DK-1");
    assertThat(get(AUDITOR, account).get("balance").asText()).isEqualTo("1005.00");

    String first = json(payments(file)).at("/items/0/number").asText();
    assertThat(json(payments(file)).get("enteredBefore").asInt()).isEqualTo(2);
    assertThat(get(POST_FILER, account).get("unallocated").asText()).isEqualTo("5.75");
    problem(
        Api.send(
            ANALYST,
            "POST",
            "/accounts/dk-route/payments",
            Map.of(
                "debtor",
                code,
                "paidOn",
                "1990-05-01",
                "amount",
                "1",
                "currency",
                "CHF",
                "exchangeRate",
                "2")),
        422,
        "paid in DKK");

    json(billInterest());
    assertThat(isReckoned()).isTrue();
    assertThat(json(billInterest()).get("items")).isEmpty();
    json(
        Api.send(
            ANALYST, "POST", "/payments/" + first + "/reverse", Map.of("reasons", "Not honoured")));
    assertThat(isReckoned()).isFalse();
    problem(
        Api.send(ANALYST, "POST", "/payments/" + first + "/reverse", Map.of("reasons", "Again")),
        409);
    assertThat(json(payments(file)).get("items")).as("the reversed one too is known").isEmpty();
    assertThat(get(POST_FILER, account).at("/debts/0/open").asText()).isEqualTo("994.75");
    assertThat(get(POST_FILER, "/accounts").get("items"))
        .filteredOn(listed -> listed.get("debtor").asText().equals(code))
        .singleElement()
        .returns("994.75", listed -> listed.get("balance").asText());
    problem(Api.as(REFINERY_FILER).get("/payments/" + first), 404);
    assertThat(texts(get(REFINERY_FILER, "/accounts").get("items"), "debtor")).doesNotContain(code);
    problem(
        payments("debtor,paidOn,amount\n" + code + ",1990-05-03,1.00\n"), 422, "Bank reference");
  }

  @Test
  void notesIssuedAtOnceAndRefusedOnesLeaveNoGapInAnySeries() throws SQLException {
    String path = "/invoices/" + invoiced();
    List<CompletableFuture<Integer>> answers =
        IntStream.range(0, 8)
            .mapToObj(
                unused ->
                    CompletableFuture.supplyAsync(
                        () ->
                            credit(path, Map.of("amount", "200", "reasons", "At once"))
                                .statusCode(),
                        work -> new Thread(work).start()))
            .toList();

    assertThat(answers.stream().map(CompletableFuture::join))
        .containsExactlyInAnyOrder(200, 200, 200, 200, 200, 422, 422, 422);
    assertThat(
            Sql.ask(
                "select bool_and(whole) from (select count(*) = max(place) as whole from posting group by series) series"))
        .isEqualTo("t");
  }

  @Test
  void anImportedFleetSetsTheWeight() {
    register();
    String fleet =
        "regime,aircraftType,declaredOn,mtow,aircraft\ndk-route,TEST,1990-01-01,150,1\ndk-route,TEST,1990-01-01,250,1\n";
    problem(
        Api.upload(
            ADMIN,
            "/operators/" + code + "/fleet?name=f.csv",
            fleet.replace("dk-route", "dk").getBytes(UTF_8)),
        422,
        "Row 2");
    json(Api.upload(ADMIN, "/operators/" + code + "/fleet?name=f.csv", fleet.getBytes(UTF_8)));
    TestRun run =
        TestRun.of(
            TestRun.send(
                ANALYST,
                "id,date,operator,aircraftType,mtow,km,ends\n%1$s,1990-03-02,%1$s,TEST,150,100,0\n"
                    .formatted(code)));
    assertThat(run.settled().get("total").asText()).isEqualTo("670.00");
    run.cancel();
  }

  @Test
  void theDemosLatePayerHasBeenBilledInterest() {
    JsonNode late = get(AUDITOR, "/accounts/eu-route/XBL");
    assertThat(texts(late.get("movements"), "amount")).hasSize(3).contains("-5319.15");
    JsonNode overdue = get(AUDITOR, "/accounts/overdue").get("items");
    assertThat(texts(overdue, "number"))
        .contains("EU-2026-000002")
        .doesNotContain("EU-2026-000001");
    assertThat(texts(get(AIRLINE_FILER, "/accounts/overdue").get("items"), "debtor"))
        .containsOnly("XAL");
    assertThat(
            get(AUDITOR, "/invoices/EUI-2026-000001")
                .at("/interest/parts/0/spells/0/rate")
                .asText())
        .isEqualTo("9.5");
    assertThat(texts(get(AUDITOR, "/accounts/eu-route/revenue?year=2026").get("states"), "state"))
        .contains("Eastland (made up)", "Westland (made up)");
  }

  @Test
  void theMinistriesPayForExemptFlightsAndTheEntitiesShareTheRevenue() {
    assertThat(Api.as(AUDITOR).get("/invoices/SI-2026-000002/flights.csv").asString())
        .contains("XBL504");
    assertThat(get(AUDITOR, "/invoices/SI-2026-000002").at("/buyer/code").asText())
        .isEqualTo("SI-DEFENCE");
    assertThat(Api.as(AUDITOR).get("/invoices/SI-2026-000003/flights.csv").asString())
        .contains("XAL503");
    assertThat(get(AUDITOR, "/invoices/SI-2026-000003").at("/buyer/code").asText())
        .isEqualTo("SI-TRANSPORT");
    problem(Api.as(AIRLINE_FILER).get("/invoices/SI-2026-000003"), 404);

    JsonNode revenue = get(AUDITOR, "/accounts/si-terminal/revenue?year=2026");
    BigDecimal net = new BigDecimal(revenue.get("net").asText());
    List<BigDecimal> shares =
        texts(revenue.get("shares"), "amount").stream().map(BigDecimal::new).toList();
    assertThat(Cents.sum(shares, share -> share)).isPositive().isEqualTo(net);
    // The provider has 3,149,800 of 3,680,000 in costs.
    assertThat(shares.get(0).doubleValue())
        .isCloseTo(net.doubleValue() * 3_149_800 / 3_680_000, within(0.01));
  }

  private void register() {
    String file =
        "code,name,address,country,organisation\n" + code + ",Test operator,1 Test Road,DK,post\n";
    json(Api.upload(ADMIN, "/operators/import?name=operators.csv", file.getBytes(UTF_8)));
  }

  private String invoiced() {
    register();
    TestRun run =
        TestRun.of(
            "%1$sa,1990-03-02,%1$s,50,100,0\n%1$sb,1990-03-02,%1$s,200,100,0\n".formatted(code));
    return get(AUDITOR, "/invoices?run=" + json(run.issue(APPROVER)).get("id").asText())
        .at("/items/0/number")
        .asText();
  }

  private boolean isReckoned() throws SQLException {
    return Sql.ask("select reckoned_in from account_balance where debtor = '" + code + "'") != null;
  }

  private static Response billInterest() {
    return Api.send(APPROVER, "POST", "/accounts/dk-route/interest", "{}");
  }

  private static Response credit(String path, Map<String, String> body) {
    return Api.send(APPROVER, "POST", path + "/credit", body);
  }

  private static Response payments(String file) {
    return Api.upload(
        ANALYST, "/accounts/dk-route/payments/import?name=bank.csv", file.getBytes(UTF_8));
  }

  private static int place(JsonNode document) {
    return Integer.parseInt(document.get("number").asText().replaceAll(".*-", ""));
  }
}
