package org.ratedocket.application.audit;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.text.Codes;

/** Holds what can change, a filing's or an organisation's row, against its last event. */
record RecordCheck(Evidence evidence) {
  /** Each receipt is signed, and each submission and decision has one. */
  void receipts(UUID id, StreamCheck shared) {

    Map<Integer, Signed> stored = evidence.records().receipts(id);
    stored.forEach(
        (number, signed) ->
            evidence
                .notary()
                .receipt(signed)
                .filter(receipt -> receipt.filing().equals(id) && receipt.number() == number)
                .ifPresentOrElse(
                    receipt -> shared.expect(receipt.head().number(), receipt.head().hash()),
                    () ->
                        shared.report(
                            Discrepancy.Kind.BAD_SIGNATURE,
                            0,
                            Labels.text("sealed.receipt", number))));
    for (Event event : shared.events()) {
      Action action = Codes.find(Action.class, event.act().name()).orElse(Action.EDIT);
      String version = event.act().details().getOrDefault("version", "");
      if ((action == Action.SUBMIT || action == Action.DECIDE)
          && !(version.matches("\\d{1,9}")
              && stored.containsKey(Receipt.number(action, Integer.parseInt(version))))) {
        shared.report(Discrepancy.Kind.RECEIPT_MISSING, event.number());
      }
    }
  }

  void filing(UUID id, StreamCheck shared, StreamCheck internal) {
    if (evidence.holdings().isGarbled(id)) {
      shared.report(Discrepancy.Kind.RECORD_ALTERED, shared.length());
      return;
    }
    try {
      Optional<Filing> filing = evidence.archive().filings().get(id);
      if (filing.isEmpty()) {
        missing(shared);
        return;
      }
      int revision = filing.get().revision();
      int told = filing.get().asCompanySees().revision();
      shared.expect(told);
      internal.expect(revision - told);
      if (shared.hasSoundChain() && internal.hasSoundChain()) {
        new Annals(evidence.archive()).requireIntact(filing.get());
        if (shared.length() + internal.length() != revision) {
          shared.report(Discrepancy.Kind.RECORD_ALTERED, shared.length());
        }
      }
    } catch (Tampered | UncheckedIOException | IllegalArgumentException | NullPointerException e) {
      // A row that was edited by hand can fail to load in any of these ways.
      shared.report(Discrepancy.Kind.RECORD_ALTERED, shared.length());
    }
  }

  void organisation(String id, StreamCheck stream) {
    Optional<Organisation> stored = evidence.archive().organisations().get(id);
    if (stored.isEmpty()) {
      missing(stream);
      return;
    }
    Organisation company = stored.get();
    stream.expect(Math.max(1, company.revision()));
    if (stream.hasSoundChain()) {
      Map<String, String> last = stream.events().get(stream.length() - 1).act().details();
      String types = String.join(",", new TreeSet<>(company.enrolments().keySet()));
      if (company.revision() != stream.length()
          || !company.name().equals(last.get("name"))
          || !types.equals(last.get("filingTypes"))) {
        stream.report(Discrepancy.Kind.RECORD_ALTERED, stream.length());
      }
    }
  }

  /** Each event of an account vouches for one document or payment, and each of those has one. */
  void account(StreamCheck stream) {
    Map<String, String> stored = new TreeMap<>(evidence.holdings().postings(stream.stream()));
    for (Event event : stream.events()) {
      String number = event.act().details().getOrDefault("number", "");
      String sha256 = stored.remove(number);
      if (sha256 == null) {
        stream.report(Discrepancy.Kind.SEALED_MISSING, event.number(), number);
      } else if (!sha256.equals(event.act().details().get("sha256"))) {
        stream.report(Discrepancy.Kind.SEALED_ALTERED, event.number(), number);
      }
    }
    if (stream.hasSoundChain()) {
      stored
          .keySet()
          .forEach(number -> stream.report(Discrepancy.Kind.SEALED_UNRECORDED, 0, number));
    }
  }

  /** A key that the history knows must stay published, or its signatures cannot be checked. */
  void keys(StreamCheck stream) {
    KeyRing ring = evidence.notary().signer().keys();
    stream.events().stream()
        .filter(
            event -> ring.find(event.act().details().getOrDefault(Keys.FINGERPRINT, "")).isEmpty())
        .forEach(event -> stream.report(Discrepancy.Kind.KEY_MISSING, event.number()));
  }

  private static void missing(StreamCheck stream) {
    if (stream.length() == 0) {
      stream.expect(1);
    } else {
      stream.report(Discrepancy.Kind.RECORD_MISSING, 0);
    }
  }
}
