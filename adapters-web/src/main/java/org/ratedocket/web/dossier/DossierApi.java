package org.ratedocket.web.dossier;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.web.http.Visitor;

/** A filing's dossier, for whoever may see the filing. */
@Path("/api/v1/filings")
public class DossierApi {
  private final Visitor visitor;
  private final Downloads downloads;

  DossierApi(Visitor visitor, Downloads downloads) {
    this.visitor = visitor;
    this.downloads = downloads;
  }

  @GET
  @Path("{id}/dossier")
  public Response dossier(@RestPath UUID id) throws IOException {
    return downloads.of(visitor.caller(), id);
  }
}
