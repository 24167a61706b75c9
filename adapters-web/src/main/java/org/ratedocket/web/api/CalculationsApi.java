package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.ratedocket.web.calculator.Offered;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ProblemJson;

/** What anyone may use: calculations, and the calculators' declarations. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class CalculationsApi {
  private final Catalogue catalogue;
  private final Offered offered;
  private final Gate gate;

  CalculationsApi(Catalogue catalogue, Offered offered, Gate gate) {
    this.offered = offered;
    this.gate = gate;
    this.catalogue = catalogue;
  }

  @POST
  @Path("calculations")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response calculate(@RestQuery @Nullable String explain, InputStream body)
      throws IOException {
    JsonNode json = Offered.read(body, "calculator", "inputs", "note");
    return gate.serve(budget -> calculate(offered.request(json), explain));
  }

  private static Response calculate(CalculationRequest request, @Nullable String explain) {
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
    return Json.items(offered.all().calculators(), DeclarationJson::brief, null);
  }

  /** Even if its regime is off, since filings that were begun can be finished. */
  @GET
  @Path("calculators/{id}")
  public ObjectNode calculator(@RestPath String id) {
    Calculator calculator = Parameters.found(() -> catalogue.calculator(id));
    return DeclarationJson.whole(
        calculator, CalculationRequest.example(calculator, catalogue).entries());
  }
}
