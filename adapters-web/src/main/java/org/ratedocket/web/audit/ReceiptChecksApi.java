package org.ratedocket.web.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.web.http.Visitor;

/** Not under its filing, which may be gone. */
@Path("/api/v1/receipt-checks")
public class ReceiptChecksApi {
  private final Visitor visitor;
  private final Receipts receipts;

  ReceiptChecksApi(Visitor visitor, Receipts receipts) {
    this.visitor = visitor;
    this.receipts = receipts;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  public ObjectNode check(InputStream body) throws IOException {
    return AuditJson.checked(
        receipts.check(visitor.caller(), new Upload("receipt.json", body.readAllBytes())));
  }
}
