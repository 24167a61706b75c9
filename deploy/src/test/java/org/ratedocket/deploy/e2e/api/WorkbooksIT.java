package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.workbook.Sheets;

@ExtendWith(TestFiling.Closer.class)
class WorkbooksIT {
  @Test
  void anyoneGetsTheWorkbookOfARequest() throws IOException {
    Map<String, Object> request =
        Map.of("calculator", "si-postal-uso", "inputs", TestFiling.example("si-postal-uso"));

    Response answer = Api.send(null, "POST", "/calculations/workbook", request);

    assertThat(answer.header("Content-Disposition")).contains("si-postal-uso.xlsx");
    assertThat(sheets(answer).result("Net cost of the obligation"))
        .isEqualTo(
            Api.json(Api.send(null, "POST", "/calculations", request))
                .at("/results/netCost")
                .asDouble());
  }

  @Test
  void aRefusalIsTheSameAsWithoutAWorkbook() {
    Map<String, Object> request = Map.of("calculator", "si-postal-uso", "inputs", Map.of());

    assertThat(Api.problem(Api.send(null, "POST", "/calculations/workbook", request), 422))
        .isEqualTo(Api.problem(Api.send(null, "POST", "/calculations", request), 422));
  }

  @Test
  void aSealedVersionsWorkbookNamesItsSeal() throws IOException {
    TestFiling claim = TestFiling.claim("submitted");
    JsonNode version = Api.get(AUDITOR, claim.path("/versions/1"));

    Sheets sheets = sheets(Api.as(AUDITOR).get(claim.path("/versions/1/workbook")));

    assertThat(sheets.source()).contains(version.get("sha256").asText());
    assertThat(sheets.result("Net cost of the obligation"))
        .isEqualTo(version.findValue("results").get("netCost").asDouble());
    Api.problem(Api.as(AUDITOR).get(claim.path("/versions/2/workbook")), 404);
    Api.problem(Api.as(null).get(claim.path("/versions/1/workbook")), 401);
  }

  private static Sheets sheets(Response answer) throws IOException {
    assertThat(answer.statusCode()).isEqualTo(200);
    return new Sheets(answer.asByteArray());
  }
}
