package org.ratedocket.web.whatif;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.whatif.Basis;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;

/** What-if on a filing, for those who may see it. */
@Path("/filings")
public class FilingWhatIfPages {
  private final Docket docket;
  private final Visitor visitor;
  private final Gate gate;
  private final WhatIfPage page;

  FilingWhatIfPages(Docket docket, Visitor visitor, Gate gate, WhatIfPage page) {
    this.docket = docket;
    this.visitor = visitor;
    this.gate = gate;
    this.page = page;
  }

  @GET
  @Path("{id}/what-if")
  public Response show(@RestPath UUID id, UriInfo uri) {
    return ask(id, uri.getQueryParameters());
  }

  @POST
  @Path("{id}/what-if")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response ask(@RestPath UUID id, MultivaluedMap<String, String> form) {
    Typed typed = new Typed(form);
    Origin origin = origin(id, typed);
    return gate.serveFiling(budget -> page.show(origin, typed, budget));
  }

  @POST
  @Path("{id}/what-if/{part:.+}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response part(
      @RestPath UUID id, @RestPath String part, UriInfo uri, MultivaluedMap<String, String> form) {
    Typed typed = new Typed(form);
    Origin origin = origin(id, typed);
    return gate.serveFiling(budget -> page.part(origin, part, typed, uri, budget));
  }

  @GET
  @Path("{id}/what-if/{part:.+}")
  public Response forgotten(@RestPath UUID id) {
    return Pages.goTo(Card.href(id) + "/what-if");
  }

  private Origin origin(UUID id, Typed typed) {
    return Origin.of(Basis.of(docket, visitor.caller(), id, typed.value(Origin.BASIS)));
  }
}
