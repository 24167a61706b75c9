package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ProblemJson;

/** What anyone may use: calculations, and the calculators' declarations. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class CalculationsApi {
  private final Catalogue catalogue;

  CalculationsApi(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  @POST
  @Path("calculations")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response calculate(@RestQuery @Nullable String explain, InputStream body)
      throws IOException {
    CalculationRequest request = CalculationRequest.read(body, catalogue);
    try {
      return Response.ok(
              FilingJson.calculation(
                  request.calculator().calculate(request.entries()),
                  Parameters.flag("explain", explain)))
          .build();
    } catch (Refusal refusal) {
      return Failures.problem(ProblemJson.of(refusal, request.calculator().form(), Wording.READER));
    }
  }

  @GET
  @Path("calculators")
  public ObjectNode calculators() {
    return Json.items(catalogue.calculators(), DeclarationJson::brief, null);
  }

  @GET
  @Path("calculators/{id}")
  public ObjectNode calculator(@RestPath String id) {
    Calculator calculator = Parameters.found(() -> catalogue.calculator(id));
    return DeclarationJson.whole(
        calculator, CalculationRequest.example(calculator, catalogue).entries());
  }
}
