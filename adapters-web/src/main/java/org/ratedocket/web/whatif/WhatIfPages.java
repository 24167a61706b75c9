package org.ratedocket.web.whatif;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.web.calculator.Offered;
import org.ratedocket.web.calculator.Packed;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.page.Pages;

/** What-if on a public calculation. */
@Path("/calculators")
public class WhatIfPages {
  private final Offered offered;
  private final Gate gate;
  private final WhatIfPage page;

  WhatIfPages(Offered offered, Gate gate, WhatIfPage page) {
    this.offered = offered;
    this.gate = gate;
    this.page = page;
  }

  @GET
  @Path("{id}/what-if")
  public Response onExample(@RestPath String id) {
    Calculator calculator = offered.named(id);
    return gate.serve(
        budget ->
            page.show(
                Origin.of(calculator, offered.example(calculator)),
                new Typed(new MultivaluedHashMap<>()),
                budget));
  }

  @POST
  @Path("{id}/what-if")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response ask(@RestPath String id, MultivaluedMap<String, String> form) {
    return gate.serve(budget -> page.show(origin(id, form), new Typed(form), budget));
  }

  @POST
  @Path("{id}/what-if/{part:.+}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response part(
      @RestPath String id,
      @RestPath String part,
      UriInfo uri,
      MultivaluedMap<String, String> form) {
    return gate.serve(budget -> page.part(origin(id, form), part, new Typed(form), uri, budget));
  }

  @GET
  @Path("{id}/what-if/{part:.+}")
  public Response forgotten(@RestPath String id) {
    return Pages.goTo(Offered.href(offered.named(id)) + "/what-if");
  }

  private Origin origin(String id, MultivaluedMap<String, String> form) {
    Calculator calculator = offered.named(id);
    return Origin.of(calculator, Packed.read(form.getFirst(Packed.NAME), calculator.form()));
  }
}
