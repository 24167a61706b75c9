package org.ratedocket.application.audit;

import org.ratedocket.application.filing.Follower;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.signing.Signer;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.text.Codes;

/** Signs a receipt in the transaction of each submission and decision, so none can lack one. */
public record ReceiptIssuer(Versions versions, SignedRecords records, Signer signer)
    implements Follower {
  @Override
  public void follow(Occurrence occurrence) {
    Action action = occurrence.action();
    if (action != Action.SUBMIT && action != Action.DECIDE) {
      return;
    }
    Filing filing = occurrence.filing();
    Versions.Sealed sealed = versions.get(filing.id(), filing.versions()).orElseThrow();
    Version version = sealed.version();
    Act act = occurrence.event().act();
    Receipt receipt =
        new Receipt(
            Receipt.KIND,
            1,
            filing.id(),
            Receipt.number(action, version.number()),
            version.reference(),
            version.title(),
            version.period(),
            version.organisation(),
            version.organisationName(),
            act.name(),
            Codes.of(filing.status()),
            act.by(),
            act.at(),
            version.number(),
            sealed.sha256(),
            action == Action.DECIDE ? act.details().get("sha256") : null,
            version.attachments().stream()
                .map(file -> new FileHash(file.name(), file.sha256()))
                .toList(),
            occurrence.event().head());
    records.addReceipt(filing.id(), receipt.number(), signer.sign(receipt));
  }
}
