package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.get;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Claims and fleet declarations, from their draft to their effect on an account or a price. */
@ExtendWith(TestFiling.Closer.class)
class OperatorFilingsIT {
  private String code;

  @BeforeEach
  void register() throws SQLException {
    code = TestRun.register(TestRun.fresh(), "post");
  }

  @Test
  void whatIsAllowedOfAClaimIsCredited() {
    String invoice = invoiced();
    problem(Api.send(REFINERY_FILER, "POST", invoice + "/claims", ""), 404);
    TestFiling claim = claim(invoice, "b", "1");
    problem(submit(claim), 422, "is not on invoice");
    contest(claim, "a", "335.01");
    problem(submit(claim), 422, "No more than 335");
    contest(claim, "a", "300,5 DKK");
    String reference = json(submit(claim)).get("reference").asText();
    claim.then(ANALYST, "take");
    json(
        AdjustmentsIT.adjust(
            claim,
            "Only in part",
            "{'kind': 'set', 'input': 'contested', 'row': 1, 'column': 'amount', 'value': '120.25'}"));
    claim.then(ANALYST, "propose");
    assertThat(balance()).isEqualTo("335.00");
    claim.then(APPROVER, "decide");

    JsonNode note = get(POST_FILER, "/invoices?q=" + code).at("/items/0");
    assertThat(
            Stream.of("/kind", "/claim", "/total", "/credited/0/flight")
                .map(member -> note.at(member).asText()))
        .containsExactly("creditNote", reference, "120.25", code + "a");
    assertThat(balance()).isEqualTo("214.75");
    problem(submit(claim(invoice, "a", "214.76")), 422, "No more than 214.75");
  }

  @Test
  void twoPendingClaimsCannotBothBeCreditedForOneCharge() {
    String invoice = invoiced();
    TestFiling first = proposed(claim(invoice, "a", "200"));
    TestFiling second = proposed(claim(invoice, "a", "200"));
    first.then(APPROVER, "decide");

    problem(second.act(APPROVER, "decide", second.revision(APPROVER), "approve"), 409, "135.00");
    json(second.act(APPROVER, "decide", second.revision(APPROVER), "reject"));
    assertThat(balance()).isEqualTo("135.00");
  }

  @Test
  void aClaimCanBeNeitherStartedNorSubmittedAfterItsLastDay() {
    problem(
        Api.send(AIRLINE_FILER, "POST", "/invoices/SI-2026-000001/claims", ""),
        422,
        "had to arrive by 4 November 2026");

    assertThat(json(received("2027-01-04")).at("/results/claimsUntil").asText())
        .isEqualTo("2027-01-04");
    problem(received("2027-01-05"), 422, "had to arrive by 4 January 2027");
  }

  @Test
  void anApprovedFleetPricesFlightsFromTheDayItWasDeclared() {
    String declarations = "/operators/" + code + "/declarations";
    problem(Api.send(REFINERY_FILER, "POST", declarations, Map.of("regime", "dk-route")), 404);
    TestFiling fleet =
        started(Api.send(POST_FILER, "POST", declarations, Map.of("regime", "dk-route")));
    json(
        fleet.save(
            fleet.revision(POST_FILER),
            Map.of(
                "versions",
                Stream.of("150", "250")
                    .map(mtow -> Map.of("aircraftType", "TEST", "mtow", mtow, "aircraft", "1"))
                    .toList())));
    proposed(fleet);
    LocalDate day =
        LocalDate.parse(get(AUDITOR, fleet.path("/versions/1")).at("/inputs/declaredOn").asText());

    // Weight factors: 1.73 for its own 150 t, and 2 for the average of 200 t.
    assertThat(price(day)).isEqualTo("579.55");
    fleet.then(APPROVER, "decide");
    assertThat(price(day)).isEqualTo("670.00");
    assertThat(price(day.minusDays(1))).isEqualTo("579.55");
    TestFiling renewal =
        started(Api.send(POST_FILER, "POST", declarations, Map.of("regime", "dk-route")));
    assertThat(texts(renewal.draft().at("/inputs/versions"), "mtow")).containsExactly("150", "250");

    TestFiling appeal = Examples.suspend(fleet, POST_FILER, POST_SIGNATORY);
    assertThat(get(POST_FILER, "/operators/" + code).get("fleet")).isEmpty();
    appeal.then(POST_SIGNATORY, "withdraw");
    assertThat(get(POST_FILER, "/operators/" + code).get("fleet")).hasSize(2);
  }

  private String invoiced() {
    TestRun run = TestRun.of("%1$sa,1990-03-02,%1$s,50,100,0\n".formatted(code));
    return "/invoices/"
        + get(AUDITOR, "/invoices?run=" + json(run.issue(APPROVER)).get("id").asText())
            .at("/items/0/number")
            .asText();
  }

  private TestFiling claim(String invoice, String flight, String amount) {
    TestFiling claim = started(Api.send(POST_FILER, "POST", invoice + "/claims", ""));
    contest(claim, flight, amount);
    return claim;
  }

  private void contest(TestFiling claim, String flight, String amount) {
    json(
        claim.save(
            claim.revision(POST_FILER),
            Map.of(
                "reasons",
                "Never flown",
                "contested",
                List.of(Map.of("flight", code + flight, "date", "1990-03-02", "amount", amount)))));
  }

  private String price(LocalDate day) {
    String file =
        "id,date,operator,aircraftType,mtow,km,ends\n%1$s,%2$s,%1$s,TEST,150,100,0\n"
            .formatted(code, day);
    TestRun run =
        TestRun.of(
            Api.upload(
                ANALYST,
                "/billing-runs?regime=dk-route&name=a.csv&month=" + YearMonth.from(day),
                file.getBytes(UTF_8)));
    String total = run.settled().get("total").asText();
    run.cancel();
    return total;
  }

  private String balance() {
    return get(POST_FILER, "/accounts/dk-route/" + code).get("balance").asText();
  }

  private static Response received(String day) {
    return Api.send(
        POST_FILER,
        "POST",
        "/calculations",
        Map.of(
            "calculator",
            "eu-route-claim",
            "inputs",
            TestFiling.example("eu-route-claim").put("filedOn", day)));
  }

  private static TestFiling started(Response answer) {
    return TestFiling.of(json(answer), POST_FILER, POST_SIGNATORY);
  }

  private static Response submit(TestFiling filing) {
    return Examples.submit(filing, Examples.stamp(filing));
  }

  private static TestFiling proposed(TestFiling filing) {
    Examples.inReview(filing).then(ANALYST, "propose");
    return filing;
  }
}
