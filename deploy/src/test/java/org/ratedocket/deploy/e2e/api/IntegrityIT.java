package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** State and history change together, and what is sealed stays so or is known not to have. */
@ExtendWith(TestFiling.Closer.class)
class IntegrityIT {
  @Test
  void anActWhoseEventCannotBeWrittenLeavesNothingAndNoGapInTheReferences() throws SQLException {
    TestFiling claim = TestFiling.claim("draft");
    String before = Sql.stateOf(claim);
    byte[] rows = "service,cost,revenue\nLetters,3,2\n".getBytes(UTF_8);
    // An import writes two events, and only its second is refused.
    Sql.run(
        """
        create or replace trigger broken before insert on event for each row
        when (new.stream = 'filing/%s' and new.content not like '%%"inputs":"services"%%')
        execute function refuse_change()"""
            .formatted(claim.id()));
    try {
      for (Response answer :
          List.of(
              claim.save(3, Map.of("blindMailCost", 1)),
              Api.upload(
                  POST_FILER,
                  claim.path("/draft/imports?name=a.csv&table=services&revision=3"),
                  rows),
              claim.act(POST_SIGNATORY, "submit", 3, ""),
              claim.act(POST_FILER, "discard", 3, ""))) {
        problem(answer, 500, "The fault is ours");
      }
    } finally {
      Sql.run("drop trigger broken on event");
    }
    assertThat(Sql.stateOf(claim)).isEqualTo(before);

    String reference = claim.then(POST_SIGNATORY, "submit").get("reference").asText();
    String given =
        Sql.ask(
            "select count(*) from filing where reference like '"
                + reference.substring(0, 8)
                + "%'");
    assertThat(Integer.parseInt(reference.substring(8))).hasToString(given);
  }

  @ParameterizedTest
  @ValueSource(strings = {"version", "event", "document"})
  void theDatabaseRefusesToChangeWhatIsSealed(String table) {
    for (String change :
        List.of("update T set sha256 = sha256", "delete from T", "truncate T cascade")) {
      // Never committed, so a missing guard would not harm the stack.
      assertThatThrownBy(() -> Sql.run("begin; " + change.replace("T", table) + "; rollback"))
          .hasMessageContaining("never changed or removed");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          version  | true       | FORGE                      | /versions/1
          version  | true       | FORGE, REHASH              | /versions/1/sealed
          version  | true       |                            | /versions/1
          event    | number = 2 | FORGE                      | /history
          event    | number = 2 | FORGE, REHASH              | /history
          event    | number = 2 |                            | /history
          event    | number = 5 |                            | /history
          document | true       | content = 'Another report' | /attachments/
          document | true       |                            | /attachments/
          """)
  void aRowChangedOrRemovedIsReportedAndNotShown(
      String table, String which, String change, String read) throws SQLException {
    TestFiling claim = TestFiling.claim("draft");
    byte[] unique = claim.id().getBytes(UTF_8);
    JsonNode file =
        json(Api.upload(POST_FILER, claim.path("/attachments?name=a.txt"), unique))
            .at("/attachments/1");
    claim.then(POST_SIGNATORY, "submit");
    String path = claim.path(read.endsWith("/") ? read + file.get("id").asText() : read);
    String row =
        switch (table) {
              case "version" -> "filing = '" + claim.id();
              case "event" -> "stream = 'filing/" + claim.id();
              default -> "sha256 = '" + file.get("sha256").asText();
            }
            + "' and "
            + which;
    String forged =
        "replace(document, '"
            + (table.equals("event") ? POST_FILER : POST_SIGNATORY).id()
            + "', 'x')";
    String tamper =
        change == null
            ? "delete from " + table
            : "update "
                + table
                + " set "
                + change
                    .replace("FORGE", "document = " + forged)
                    .replace(
                        "REHASH",
                        "sha256 = encode(sha256(convert_to(" + forged + ", 'UTF8')), 'hex')");

    try (Superuser superuser = new Superuser()) {
      superuser.keep(table, row).run(tamper + " where " + row);
      problem(as(AUDITOR).get(path), 500, "no longer matches its hash");
    }
    assertThat(as(AUDITOR).get(path).statusCode()).isEqualTo(200);
  }
}
