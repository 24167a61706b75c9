package org.ratedocket.web.workbook;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.json.ProblemJson;

/** Calculations as workbooks, for programs. */
@Path("/api/v1")
public class WorkbooksApi {
  private final Catalogue catalogue;

  WorkbooksApi(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  @POST
  @Path("calculations/workbook")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response calculate(InputStream body) throws IOException {
    CalculationRequest request = CalculationRequest.read(body, catalogue);
    Form form = request.calculator().form();
    try {
      Outcome outcome = request.calculator().calculate(request.entries());
      return LiveWorkbook.of(form, request.entries(), Reporter.explained(outcome, Book.WORDING))
          .download();
    } catch (Refusal refusal) {
      return Failures.problem(ProblemJson.of(refusal, form, Book.WORDING));
    }
  }
}
