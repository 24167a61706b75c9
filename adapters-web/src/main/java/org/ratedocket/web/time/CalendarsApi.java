package org.ratedocket.web.time;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.time.Calendars;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.api.FilingJson;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.page.Pages;

/** The holidays by which working days are counted. */
@Path("/api/v1/calendars")
@Produces(MediaType.APPLICATION_JSON)
public class CalendarsApi {
  private final Visitor visitor;
  private final Calendars calendars;

  CalendarsApi(Visitor visitor, Calendars calendars) {
    this.visitor = visitor;
    this.calendars = calendars;
  }

  @GET
  public ObjectNode list() {
    return Json.items(
        calendars.countries(),
        country ->
            Json.object().put("country", country).put("name", Wording.READER.country(country)),
        null);
  }

  @GET
  @Path("{country}/holidays")
  public ObjectNode days(@RestPath String country, @RestQuery @Nullable String year, UriInfo uri) {
    Parameters.only(uri, "year");
    return Json.items(calendars.days(country, calendars.year(year)), CalendarsApi::write, null);
  }

  @POST
  @Path("{country}/holidays")
  @Consumes(MediaType.APPLICATION_JSON)
  public ObjectNode add(@RestPath String country, InputStream body) throws IOException {
    JsonNode request = Json.readObject(body, "day", "name");
    return write(
        calendars.add(
            visitor.caller(),
            country,
            Json.text(request, "day"),
            Json.textOrEmpty(request, "name")));
  }

  @DELETE
  @Path("{country}/holidays/{day}")
  public ObjectNode remove(@RestPath String country, @RestPath String day) {
    return write(calendars.remove(visitor.caller(), country, day));
  }

  @GET
  @Path("{country}/history")
  public ObjectNode history(@RestPath String country) {
    return Json.items(calendars.history(visitor.caller(), country), FilingJson::event, null);
  }

  private static ObjectNode write(Calendars.Day day) {
    return Json.object()
        .put("day", day.day().toString())
        .put("name", Pages.say(day.name()))
        .put("origin", Codes.of(day.origin()));
  }
}
