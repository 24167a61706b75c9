package org.ratedocket.web.letter;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.audit.Receipt;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Pages;

/** A filing's decision and receipts, fit to send. A letter holds nothing that is internal. */
@Singleton
public class Letters {
  @CheckedTemplate(basePath = "letter")
  static class Templates {
    static native TemplateInstance decision(DecisionLetter letter);

    static native TemplateInstance receipt(
        Card card, Receipt receipt, Signed signed, Version version);
  }

  private final Docket docket;
  private final Receipts receipts;

  Letters(Docket docket, Receipts receipts) {
    this.docket = docket;
    this.receipts = receipts;
  }

  public Upload decision(Caller caller, UUID id) {
    Decisions.Sealed sealed = docket.decision(caller, id);
    Version version = docket.version(caller, id, sealed.decision().version()).version();
    DecisionLetter letter =
        new DecisionLetter(
            new Card(docket.filing(caller, id)), version, sealed.decision(), sealed.sha256());
    return new Upload(version.reference() + "-decision.pdf", Pdf.of(Templates.decision(letter)));
  }

  public Upload receipt(Caller caller, UUID id, int number) {
    Receipts.Issued issued =
        receipts.list(caller, id).stream()
            .filter(each -> each.receipt().number() == number)
            .findFirst()
            .orElseThrow(
                () ->
                    new Declined(Declined.Ground.NOT_FOUND, Pages.text("letterNoReceipt", number)));
    Receipt receipt = issued.receipt();
    Version version = docket.version(caller, id, receipt.version()).version();
    return new Upload(
        receipt.reference() + "-receipt-" + number + ".pdf",
        Pdf.of(
            Templates.receipt(
                new Card(docket.filing(caller, id)), receipt, issued.signed(), version)));
  }
}
