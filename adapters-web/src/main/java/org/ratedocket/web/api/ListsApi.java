package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.DraftImports;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.json.Json;

/** What can be filed. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public class ListsApi {
  private final Catalogue catalogue;
  private final DraftImports imports;

  ListsApi(Catalogue catalogue, DraftImports imports) {
    this.catalogue = catalogue;
    this.imports = imports;
  }

  @GET
  @Path("filing-types")
  public ObjectNode filingTypes() {
    return Json.items(catalogue.filingTypes(), DeclarationJson::filingType, null);
  }

  @GET
  @Path("filing-types/{id}/template")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  public Response template(@RestPath String id) {
    return Transfers.download(imports.template(Parameters.found(() -> catalogue.filingType(id))));
  }
}
