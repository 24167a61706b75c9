package org.ratedocket.web.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestQuery;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.web.http.SentForm;

/** For someone who cannot be let in just now: their sign-in has ended, or Keycloak is away. */
@Path(UnsentPages.ADDRESS)
public class UnsentPages {
  public static final String ADDRESS = "/unsent";

  /** The key under which a request that is rerouted here holds the address that it asked for. */
  public static final String WANTED = "ratedocket.wanted";

  @CheckedTemplate(basePath = "site")
  static class Templates {
    static native TemplateInstance unsent(Unsent form);
  }

  private final OutagePage outage;

  UnsentPages(OutagePage outage) {
    this.outage = outage;
  }

  @GET
  public Response page(RoutingContext exchange) {
    String wanted = exchange.get(WANTED);
    return wanted == null ? Pages.goTo("/") : outage.show(Unavailable.signIn(), wanted);
  }

  @POST
  public Response form(
      @RestQuery @DefaultValue("") String to, @RestQuery boolean away, HttpHeaders headers) {
    if (!Unsent.isOwn(to)) {
      throw new NotFoundException();
    } else if (away) {
      return outage.show(Unavailable.signIn(), to);
    }
    Unsent form =
        Unsent.of(to, headers.getHeaderString(HttpHeaders.CONTENT_TYPE), SentForm.current());
    return Pages.show(Response.Status.UNAUTHORIZED.getStatusCode(), Templates.unsent(form));
  }
}
