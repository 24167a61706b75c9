package org.ratedocket.web.audit;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;

/** A filing's signed receipts. */
@Path("/filings/{id}/receipts")
public class ReceiptPages {
  @CheckedTemplate(basePath = "audit")
  static class Templates {
    static native TemplateInstance receipts(Card card, List<Receipts.Issued> receipts);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final Receipts receipts;

  ReceiptPages(Visitor visitor, Docket docket, Receipts receipts) {
    this.visitor = visitor;
    this.docket = docket;
    this.receipts = receipts;
  }

  @GET
  public Response list(@RestPath UUID id) {
    Caller caller = visitor.caller();
    return Pages.show(
        Templates.receipts(new Card(docket.filing(caller, id)), receipts.list(caller, id)));
  }

  @GET
  @Path("{number}")
  public Response file(@RestPath UUID id, @RestPath int number) {
    return Transfers.download(receipts.file(visitor.caller(), id, number));
  }
}
