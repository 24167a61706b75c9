package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;

import java.io.IOException;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A real day's arrivals, with all that is missing from them. */
class HeathrowIT {
  private static final String FILE = "flights-heathrow-2017-08-02.csv";
  private static final int ARRIVALS = 823;

  @Test
  void whatCannotBePricedIsHeldWithItsCauseUntilTheDataIsThere() throws IOException, SQLException {
    EuropeanData.load("airports-world.csv");
    TestRun run =
        TestRun.of(
            Api.upload(
                ANALYST,
                "/billing-runs?regime=eu-route&month=2017-08&name=" + FILE,
                EuropeanData.file(FILE)));
    try {
      assertThat(run.tally().get(0)).isEqualTo(ARRIVALS);
      assertThat(heldFor(run))
          .containsEntry("Neither the aircraft’s type nor its weight is given.", 140);

      EuropeanData.loadRatesAsOf(YearMonth.of(2017, 8));
      EuropeanData.register(
          EuropeanData.column(FILE, ",", 1)
              .filter(sign -> sign.matches("[A-Z]{3}\\d.*"))
              .map(sign -> sign.substring(0, 3))
              .distinct()
              .toList());
      Api.json(run.post(ANALYST, "/price-again", ""));

      List<Integer> tally = run.tally();

      assertThat(tally).containsExactly(ARRIVALS, 657, 0, 166);
      assertThat(heldFor(run))
          .containsEntry("Neither the aircraft’s type nor its weight is given.", 140)
          .containsEntry(
              "FAJS is not among the airports. Add its position, or give the flight’s distances.",
              5);
      String ofRun = " from billing_flight where run = '" + run.get("").get("id").asText() + "'";
      assertThat(Sql.ask("select min(amount) > 0" + ofRun + " and state = 'priced'"))
          .isEqualTo("t");
      assertThat(
              Sql.ask(
                  "select min(cardinality(causes)) || ' ' || count(amount)"
                      + ofRun
                      + " and state = 'held'"))
          .isEqualTo("1 0");
      assertThat(run.get("/flights/2").get("reproduced").asBoolean()).isTrue();
    } finally {
      run.cancel();
      EuropeanData.restoreZones();
    }
  }

  private static Map<String, Integer> heldFor(TestRun run) {
    return run.get("")
        .get("heldFor")
        .valueStream()
        .collect(
            Collectors.toMap(
                each -> each.get("cause").asText(), each -> each.get("flights").asInt()));
  }
}
