package org.ratedocket.application.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Side;
import org.ratedocket.application.history.Head;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.text.Codes;

/** A company and the authority's staff read a filing's receipts, and check one that they kept. */
public final class Receipts {
  /** A receipt whose signature holds. */
  public record Issued(Receipt receipt, Signed signed) {}

  /** What the history now says of a receipt. No discrepancy means that it still bears it out. */
  public record Checked(Receipt receipt, List<Discrepancy> discrepancies) {}

  private final Docket docket;
  private final Evidence evidence;

  public Receipts(Docket docket, Evidence evidence) {
    this.docket = docket;
    this.evidence = evidence;
  }

  /** Earliest first. A company that a determination only concerns is no party, and has none. */
  public List<Issued> list(Caller caller, UUID id) {
    FilingView view = docket.filing(caller, id);
    Filing filing = view.filing();
    int count =
        view.side() == Side.CONCERNED
            ? 0
            : filing.versions() + (filing.decision().isPresent() ? 1 : 0);
    Map<Integer, Signed> stored =
        evidence.transactions().run(() -> evidence.records().receipts(id));
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            number ->
                Optional.ofNullable(stored.get(number))
                    .flatMap(
                        signed ->
                            evidence
                                .notary()
                                .receipt(signed)
                                .map(receipt -> new Issued(receipt, signed)))
                    .filter(
                        issued ->
                            issued.receipt().filing().equals(id)
                                && issued.receipt().number() == number)
                    .orElseThrow(
                        () -> new Tampered("Receipt " + number + " of " + Annals.shared(id))))
        .toList();
  }

  public Upload file(Caller caller, UUID id, int number) {
    return list(caller, id).stream()
        .filter(issued -> issued.receipt().number() == number)
        .map(issued -> evidence.notary().file(issued.receipt().fileName(), issued.signed()))
        .findFirst()
        .orElseThrow(() -> Labels.notFound("noSuchReceipt", number));
  }

  /** The receipt itself says whose it is, since its filing may be gone. */
  public Checked check(Caller caller, Upload file) {
    caller.require(
        Labels.text("verb.checkReceipt"),
        Role.FILER,
        Role.SIGNATORY,
        Role.ANALYST,
        Role.APPROVER,
        Role.AUDITOR);
    Notary notary = evidence.notary();
    Receipt receipt =
        notary.receipt(notary.uploaded(file)).orElseThrow(() -> Notary.refusal("notAReceipt"));
    if (!caller.oversees() && !receipt.organisation().equals(caller.organisation())) {
      throw new Declined(Declined.Ground.FORBIDDEN, Labels.text("anothersReceipt"));
    }
    return new Checked(receipt, evidence.holdings().snapshot(() -> discrepancies(receipt)));
  }

  /** Only up to the receipt's event: what came later may be a draft, or internal. */
  private List<Discrepancy> discrepancies(Receipt receipt) {
    Head head = receipt.head();
    StreamCheck stream = new StreamCheck(evidence, head.stream(), head.number());
    stream.expect(head.number(), head.hash());
    SealCheck seals = new SealCheck(evidence, stream);
    seals.expect(
        head.number(), Codes.of(Action.SUBMIT), receipt.version(), receipt.versionSha256());
    String decision = receipt.decisionSha256();
    if (decision != null) {
      seals.expect(head.number(), receipt.action(), 0, decision);
    }
    return stream.discrepancies();
  }
}
