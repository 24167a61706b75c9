package org.ratedocket.web.workbook;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.limit.Sizes;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.calculator.Offered;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.json.ProblemJson;

/** Calculations as workbooks, for programs. */
@Path("/api/v1")
public class WorkbooksApi {
  private final Offered offered;
  private final Gate gate;

  WorkbooksApi(Offered offered, Gate gate) {
    this.offered = offered;
    this.gate = gate;
  }

  @POST
  @Path("calculations/workbook")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response calculate(InputStream body) throws IOException {
    JsonNode json = Offered.read(body, "calculator", "inputs", "note");
    return gate.serve(budget -> workbook(offered.request(json)));
  }

  private static Response workbook(CalculationRequest request) {
    Form form = request.calculator().form();
    try {
      Outcome outcome = request.calculator().calculate(request.entries());
      Report report = Reporter.explained(outcome, Book.WORDING);
      Sizes.requireForWorkbook(report);
      return LiveWorkbook.of(form, request.entries(), report).download();
    } catch (Refusal refusal) {
      return Failures.problem(ProblemJson.of(refusal, form, Book.WORDING));
    }
  }
}
