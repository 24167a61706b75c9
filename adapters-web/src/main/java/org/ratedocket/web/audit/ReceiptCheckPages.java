package org.ratedocket.web.audit;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** Checks a receipt that someone kept. Not under its filing, which may be gone. */
@Path("/receipts/check")
public class ReceiptCheckPages {
  @CheckedTemplate(basePath = "audit")
  static class Templates {
    static native TemplateInstance receiptCheck(
        Receipts.@Nullable Checked checked, Complaints complaints);
  }

  private final Visitor visitor;
  private final Receipts receipts;

  ReceiptCheckPages(Visitor visitor, Receipts receipts) {
    this.visitor = visitor;
    this.receipts = receipts;
  }

  @GET
  public Response form() {
    return Pages.show(Templates.receiptCheck(null, Complaints.NONE));
  }

  @POST
  public Response check(@RestForm @Nullable FileUpload file) throws IOException {
    try {
      return Pages.show(
          Templates.receiptCheck(
              receipts.check(visitor.caller(), Transfers.received(file)), Complaints.NONE));
    } catch (Refusal refusal) {
      Complaints complaints = Complaints.of(refusal);
      return Pages.show(complaints.status(), Templates.receiptCheck(null, complaints));
    }
  }
}
