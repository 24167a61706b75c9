package org.ratedocket.web.whatif;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.application.limit.Sizes;
import org.ratedocket.application.whatif.Answer;
import org.ratedocket.application.whatif.Impacts;
import org.ratedocket.application.whatif.Levers;
import org.ratedocket.application.whatif.Question;
import org.ratedocket.application.whatif.WhatIf;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.calculator.Offered;
import org.ratedocket.web.http.Failures;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ProblemJson;

/** What-if on a public calculation, and on all accepted filings of a type. */
@Path("/api/v1")
@Consumes(MediaType.APPLICATION_JSON)
public class WhatIfApi {
  private final Offered offered;
  private final Impacts impacts;
  private final Visitor visitor;
  private final Gate gate;

  WhatIfApi(Offered offered, Impacts impacts, Visitor visitor, Gate gate) {
    this.offered = offered;
    this.impacts = impacts;
    this.visitor = visitor;
    this.gate = gate;
  }

  @POST
  @Path("calculations/what-if")
  public Response ask(@RestQuery @Nullable String explain, InputStream body) throws IOException {
    JsonNode json = read(body);
    return gate.serve(
        budget -> answer(origin(json), json, Parameters.flag("explain", explain), budget));
  }

  @POST
  @Path("calculations/what-if/workbook")
  public Response workbook(InputStream body) throws IOException {
    JsonNode json = read(body);
    return gate.serve(budget -> workbook(origin(json), json, budget));
  }

  @POST
  @Path("what-if")
  @Produces(MediaType.APPLICATION_JSON)
  public ObjectNode impact(InputStream body) throws IOException {
    JsonNode json = Json.readObject(body, "type", "changes", "result");
    return gate.serveFiling(
        budget ->
            WhatIfJson.write(
                impacts.run(
                    visitor.caller(),
                    Json.text(json, "type"),
                    WhatIfJson.changes(json),
                    Json.textOrEmpty(json, "result"),
                    budget)));
  }

  static Response answer(Origin origin, JsonNode json, boolean explain, Budget budget) {
    return refusing(
        origin,
        () -> {
          Question question = WhatIfJson.question(json);
          WhatIf whatIf = new WhatIf(origin.calculator(), origin.entries(), budget);
          ObjectNode node = WhatIfJson.write(whatIf.answer(question), explain);
          Optional.ofNullable(origin.basis())
              .ifPresent(
                  basis ->
                      node.put("basis", basis.code())
                          .put("underOtherCode", basis.isUnderOtherCode()));
          if (question.isEmpty()) {
            WhatIfJson.addMenus(node, whatIf);
          }
          return Response.ok(node, MediaType.APPLICATION_JSON_TYPE).build();
        });
  }

  static Response workbook(Origin origin, JsonNode json, Budget budget) {
    return refusing(
        origin,
        () -> {
          Answer answer =
              new WhatIf(origin.calculator(), origin.entries(), budget)
                  .answer(WhatIfJson.question(json));
          Report report = origin.supposed(answer).report();
          Sizes.requireForWorkbook(report);
          return origin.workbook(answer, report).download();
        });
  }

  private static Response refusing(Origin origin, Supplier<Response> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      return Failures.problem(
          ProblemJson.of(
              refusal,
              refusal.faults().stream().allMatch(Levers::isOwn) ? null : origin.calculator().form(),
              Wording.READER));
    }
  }

  private static JsonNode read(InputStream body) throws IOException {
    return Offered.read(body, "calculator", "inputs", "note", "changes", "rank", "solve");
  }

  private Origin origin(JsonNode json) {
    CalculationRequest request = offered.request(json);
    return Origin.of(request.calculator(), request.entries());
  }
}
