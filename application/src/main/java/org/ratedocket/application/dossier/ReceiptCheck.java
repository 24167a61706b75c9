package org.ratedocket.application.dossier;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.audit.Receipt;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.domain.filing.Action;

/**
 * Each submission and decision has a receipt that was signed at the time, and names its event. So a
 * history that was rebuilt afterwards shows, unless the key's holder signed the receipts anew.
 */
record ReceiptCheck(Examination dossier, Manifest manifest, KeyRing keys) {
  void against(List<Event> events) {
    Set<String> known = new HashSet<>();
    int version = 0;
    for (Event event : manifest.madeFor() == Copy.PUBLISHED ? List.<Event>of() : events) {
      boolean decides = Acts.is(event, Action.DECIDE);
      if (decides || Acts.is(event, Action.SUBMIT)) {
        version += decides ? 0 : 1;
        String path = Layout.receipt(known.size() + 1);
        known.add(path);
        check(path, event, version, decides ? dossier.hash(Layout.DECISION) : null);
      }
    }
    dossier.requireOnly(Layout.RECEIPTS, known);
  }

  private void check(String path, Event event, int version, @Nullable String decision) {
    Signed signed = dossier.read(path, Signed.class).orElse(null);
    if (signed == null) {
      return;
    } else if (keys.signerOf(signed).isEmpty()) {
      dossier.report(Problem.Kind.RECEIPT_NOT_SIGNED, path);
      return;
    }
    boolean agrees =
        dossier
            .json()
            .read(signed.document(), Receipt.class)
            .filter(
                receipt ->
                    Receipt.KIND.equals(receipt.kind()) && event.head().equals(receipt.head()))
            .filter(
                receipt -> dossier.hash(Layout.version(version)).equals(receipt.versionSha256()))
            .filter(receipt -> Objects.equals(decision, receipt.decisionSha256()))
            .isPresent();
    dossier.require(agrees, Problem.Kind.RECEIPT_CONTRADICTED, path);
  }
}
