package org.ratedocket.web.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.Json;

/** A filing's signed receipts. */
@Path("/api/v1/filings/{id}/receipts")
public class ReceiptsApi {
  private final Visitor visitor;
  private final Receipts receipts;

  ReceiptsApi(Visitor visitor, Receipts receipts) {
    this.visitor = visitor;
    this.receipts = receipts;
  }

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  public ObjectNode list(@RestPath UUID id) {
    return Json.items(
        receipts.list(visitor.caller(), id), issued -> AuditJson.receipt(issued.receipt()), null);
  }

  @GET
  @Path("{number}")
  public Response file(@RestPath UUID id, @RestPath int number) {
    return Transfers.download(receipts.file(visitor.caller(), id, number));
  }
}
