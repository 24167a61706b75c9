package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.e2e.api.Api.texts;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.local.DemoAccount;

/** Extensions, holiday calendars and the iCalendar download. */
@ExtendWith(TestFiling.Closer.class)
public class DeadlinesIT {
  /** Of the periods from this year on, for ten years. Other tests expect the law's deadlines. */
  public static void forgetExtensions(int year) throws SQLException {
    Sql.run(
        """
        alter table extension disable trigger sealed;
        delete from extension where extract(year from period_start) between %d and %d;
        alter table extension enable trigger sealed"""
            .formatted(year, year + 9));
  }

  @AfterEach
  void forgetOurs() throws SQLException {
    forgetExtensions(1950);
  }

  @Test
  void anExtensionMakesALateFilingTimelyAndSaysNothingOfDrafts() {
    TestFiling claim = TestFiling.start(TestFiling.CLAIM, 1950, POST_FILER, POST_SIGNATORY).fill();
    ObjectNode drafted =
        (ObjectNode) json(extend("post", TestFiling.CLAIM, claim.period(), "2299-01-31"));
    ObjectNode unstarted =
        (ObjectNode) json(extend("post", TestFiling.CLAIM, "1959", "2299-01-31"));
    List<String> own = List.of("period", "from", "at");
    assertThat(drafted.<JsonNode>without(own)).isEqualTo(unstarted.without(own));
    assertThat(Api.get(ANALYST, "/deadlines").toString()).doesNotContain(claim.id());

    assertThat(texts(Api.get(POST_FILER, "/extensions").get("items"), "period"))
        .contains("1959", claim.period());
    assertThat(texts(Api.get(REFINERY_FILER, "/extensions").get("items"), "organisation"))
        .doesNotContain("post");
    assertThat(Api.get(POST_FILER, "/notices").at("/items/0/day").asText()).isEqualTo("2299-01-31");
    JsonNode submitted = claim.then(POST_SIGNATORY, "submit");
    assertThat(submitted.get("late").asBoolean()).isFalse();
    assertThat(submitted.get("deadline").asText()).isEqualTo("2299-01-31");
    problem(
        extend("post", TestFiling.CLAIM, claim.period(), "2299-02-28"),
        409,
        "before the first submission");
  }

  @ParameterizedTest
  @CsvSource({
    "'', si-postal-claim, 1950, 2299-01-31, Choose the company",
    "nobody, si-postal-claim, 1950, 2299-01-31, No organisation has the code",
    "refinery, si-postal-claim, 1950, 2299-01-31, not enrolled",
    "post, no-such-type, 1950, 2299-01-31, not a type of filing",
    "post, si-postal-claim, June, 2299-01-31, June",
    "post, si-postal-claim, 1950, soon, soon",
    "post, si-postal-claim, 1950, 1999-01-01, has already ended"
  })
  void aBadExtensionIsRefusedByItsCause(
      String company, String type, String period, String until, String cause) {
    problem(extend(company, type, period, until), 422, cause);
  }

  @Test
  void theICalendarHasTheSameDeadlinesAsTheList() throws Exception {
    TestFiling.claim("questioned");
    TestFiling draft = TestFiling.claim();
    for (DemoAccount account : List.of(POST_FILER, REFINERY_FILER, ANALYST)) {
      Response file = as(account).get("/deadlines.ics");
      assertThat(file.contentType()).startsWith("text/calendar");
      var calendar = new CalendarBuilder().build(new ByteArrayInputStream(file.asByteArray()));
      assertThat(calendar.validate().getEntries()).isEmpty();
      assertThat(file.asString().split("\r\n", -1))
          .allMatch(line -> line.getBytes(UTF_8).length <= 75);
      assertThat(calendar.<VEvent>getComponents(Component.VEVENT))
          .extracting(
              event -> event.getDateTimeStart().getDate() + " " + event.getSummary().getValue())
          .isNotEmpty()
          .isEqualTo(
              Api.get(account, "/deadlines")
                  .get("items")
                  .valueStream()
                  .map(
                      one ->
                          "%s %s: %s"
                              .formatted(
                                  one.get("day").asText(),
                                  one.get("label").asText(),
                                  one.get("about").asText()))
                  .toList());
      assertThat(file.asString().replace("\r\n ", "").contains(Stack.url() + draft.path("")))
          .isEqualTo(account == POST_FILER);
    }
  }

  @Test
  void aCalendarIsAmendedAndEachChangeIsInItsHistory() {
    String days = "/calendars/FR/holidays";
    int before = Api.get(AUDITOR, "/calendars/FR/history").get("items").size();
    problem(Api.send(ADMIN, "POST", days, Map.of("day", "2099-12-24")), 422, "name");
    json(
        Api.send(ADMIN, "POST", days, Map.of("day", "2099-12-24", "name", "Closed {0} 'all' day")));
    json(as(ADMIN).delete(days + "/2099-07-14"));
    assertThat(
            Api.get(POST_FILER, days + "?year=2099")
                .get("items")
                .valueStream()
                .filter(day -> !day.get("origin").asText().equals("builtIn"))
                .map(day -> day.get("origin").asText() + " " + day.get("name").asText()))
        .containsExactly("removed National Day", "added Closed {0} 'all' day");
    json(Api.send(ADMIN, "POST", days, Map.of("day", "2099-07-14")));
    json(as(ADMIN).delete(days + "/2099-12-24"));
    assertThat(texts(Api.get(POST_FILER, days + "?year=2099").get("items"), "origin"))
        .hasSize(11)
        .containsOnly("builtIn");
    assertThat(
            texts(Api.get(AUDITOR, "/calendars/FR/history").get("items"), "action").stream()
                .skip(before))
        .containsExactly("addHoliday", "removeHoliday", "addHoliday", "removeHoliday");
    problem(as(ADMIN).get("/calendars/XX/holidays"), 404, "The calendars are");
    problem(as(ADMIN).get(days + "?year=soon"), 422, "soon");
  }

  private static Response extend(String company, String type, String period, String until) {
    return Api.send(
        ANALYST,
        "POST",
        "/extensions",
        Map.of(
            "organisation",
            company,
            "type",
            type,
            "period",
            period,
            "until",
            until,
            "reasons",
            "A flood"));
  }
}
