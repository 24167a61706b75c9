package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import org.ratedocket.deploy.e2e.api.Api;

/** What an auditor does with an installation that was restored or upgraded. */
public record Audit(String url, String token) {
  RequestSpecification api() {
    return RestAssured.given()
        .baseUri(url)
        .basePath("/api/v1")
        .header("Authorization", "Bearer " + token);
  }

  /**
   * Checks the whole history, and replays all that was sealed. Gives how many calculations that is.
   */
  public int findsAllIntact() {
    JsonNode check = Api.json(api().contentType("application/json").post("/audit/checks"));
    assertThat(check.get("discrepancies")).isEmpty();
    assertThat(check.get("events").asInt()).isPositive();
    int replayed = 0;
    for (String next = "/api/v1/audit/replay"; next != null; ) {
      JsonNode page = Api.json(api().get(next.substring("/api/v1".length())));
      assertThat(page.get("items")).allMatch(item -> item.get("agreement").asText().equals("same"));
      replayed += page.get("items").size();
      next = page.get("next").textValue();
    }
    return replayed;
  }
}
