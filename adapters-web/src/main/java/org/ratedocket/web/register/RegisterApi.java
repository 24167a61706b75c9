package org.ratedocket.web.register;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.register.Disclosed;
import org.ratedocket.application.register.PublicRegister;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** The register, for any program. */
@Path("/api/v1/register")
@Produces(MediaType.APPLICATION_JSON)
public class RegisterApi {
  private final PublicRegister register;
  private final Gate gate;

  RegisterApi(PublicRegister register, Gate gate) {
    this.register = register;
    this.gate = gate;
  }

  @GET
  public ObjectNode list(UriInfo uri) {
    PublicRegister.Found found =
        RegisterPages.search(
            register, gate, SearchParameters.only(uri, List.of("type", "q", "page")));
    return Json.items(
            found.lines(),
            RegisterApi::line,
            found.hasMore() ? RegisterPages.page(uri, found.page() + 1) : null)
        .put("total", found.total());
  }

  @GET
  @Path("{id}")
  public ObjectNode entry(@RestPath UUID id) {
    PublicRegister.Extract extract = gate.serve(budget -> register.extract(id));
    ObjectNode node = Json.object().set("entry", line(extract.line()));
    node.put("decisionSha256", extract.seal()).set("figures", figures(extract.figures()));
    node.set(
        "history",
        Json.list(
            extract.history(),
            act ->
                Json.object()
                    .put("code", act.code())
                    .put("label", Pages.say(act.what()))
                    .put("on", act.on().toString())));
    return node.set("series", Json.list(extract.series(), RegisterApi::line));
  }

  static ObjectNode figures(Disclosed disclosed) {
    ObjectNode node = Json.object();
    disclosed.values().forEach(value -> node.put(value.field().name(), value.text()));
    disclosed
        .tables()
        .forEach(
            table ->
                node.set(
                    table.table().name(),
                    Json.list(
                        table.rows(),
                        cells -> {
                          ObjectNode row = Json.object();
                          cells.forEach((name, value) -> row.put(name, value.text()));
                          return row;
                        })));
    return node;
  }

  private static ObjectNode line(PublicRegister.Line line) {
    Disclosed.Value main = line.main();
    return Json.object()
        .put("id", line.id().toString())
        .put("reference", line.reference())
        .put("type", line.type().id())
        .put("title", Pages.say(line.title()))
        .put("company", Pages.say(line.company()))
        .put("period", line.subject().period().code())
        .put("matter", line.subject().matter())
        .put("status", Codes.of(line.outcome()))
        .put("decidedOn", line.decidedOn().toString())
        .put("standing", Codes.of(line.standing()))
        .set(
            "main",
            main == null
                ? null
                : Json.object()
                    .put("name", main.field().name())
                    .put("value", main.text())
                    .put("unit", main.field().unit().map(Unit::symbol).orElse("")));
  }
}
