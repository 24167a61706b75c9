package org.ratedocket.web.workbook;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.domain.form.Form;
import org.ratedocket.web.http.Visitor;

/** A sealed version's calculation as a workbook, for whoever may read the version. */
@Path("/api/v1/filings")
public class VersionWorkbookApi {
  private final Docket docket;
  private final Visitor visitor;

  VersionWorkbookApi(Docket docket, Visitor visitor) {
    this.docket = docket;
    this.visitor = visitor;
  }

  @GET
  @Path("{id}/versions/{number}/workbook")
  public Response workbook(@RestPath UUID id, @RestPath int number) {
    Form form = docket.filing(visitor.caller(), id).type().calculator().form();
    return LiveWorkbook.of(form, docket.version(visitor.caller(), id, number)).download();
  }
}
