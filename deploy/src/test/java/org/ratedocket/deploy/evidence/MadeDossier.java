package org.ratedocket.deploy.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ratedocket.deploy.evidence.Made.AT;
import static org.ratedocket.deploy.evidence.Made.FILING;
import static org.ratedocket.deploy.evidence.Made.JSON;
import static org.ratedocket.deploy.evidence.Made.SOMEONE;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.audit.Notary;
import org.ratedocket.application.audit.Receipt;
import org.ratedocket.application.dossier.Contents;
import org.ratedocket.application.dossier.Copy;
import org.ratedocket.application.dossier.Packer;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.filing.Decision;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.history.ChainLink;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.signing.Signer;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Verdict;

/** The authority's copy of a claim that was questioned, and approved with an adjustment. */
final class MadeDossier {
  static final String REPORT = "attachments/" + Hashes.sha256("Report") + "/Letno_porocilo.txt";

  private final Signer signer;
  private final List<Event> events = new ArrayList<>();
  private final List<Signed> receipts = new ArrayList<>();
  private final Map<String, byte[]> documents = new HashMap<>();
  private final Versions.Sealed version;
  private final Decisions.Sealed decision;
  private final Attachment ledger = file("ledger.txt", "Ledger");

  /** The history is signed at once, and the dossier when it is packed. */
  MadeDossier(Signer signer, Calculator sealedWith) {
    this.signer = signer;
    Version claim =
        Made.version(
            sealedWith,
            Made.example(sealedWith),
            Map.of("attachments", List.of(file("Letno poročilo.txt", "Report"))));
    String document = JSON.write(Map.of("format", 1, "version", claim));
    version = new Versions.Sealed(claim, document, Hashes.sha256(document));
    Statement statement =
        new Statement(
            Action.DECIDE, Verdict.APPROVE, "Sound", List.of(), null, List.of(), null, SOMEONE, AT);
    Decision decided =
        new Decision(
            FILING,
            Made.REFERENCE,
            1,
            version.sha256(),
            Status.APPROVED_WITH_ADJUSTMENTS,
            statement,
            Made.allowance(sealedWith, claim));
    document = JSON.write(Map.of("format", 1, "decision", decided));
    decision = new Decisions.Sealed(decided, document, Hashes.sha256(document));

    String shared = Annals.shared(FILING);
    events.add(event(shared, "start", Map.of("secret", "drafting")).withoutDetails());
    addWithReceipt(
        event(shared, "submit", Map.of("version", "1", "sha256", version.sha256())), null);
    events.add(event(shared, "take", Map.of()));
    events.add(
        event(
            shared,
            "answer",
            Map.of("text", "Fuel", "file.1", ledger.name(), "file.1.sha256", ledger.sha256())));
    events.add(event(Annals.deliberation(FILING), "propose", Map.of("reasons", "Between us")));
    addWithReceipt(
        event(shared, "decide", Map.of("version", "1", "sha256", decision.sha256())),
        decision.sha256());
  }

  Zipped pack() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Packer(new Notary(signer, JSON), documents::get)
        .write(
            new Contents(
                Copy.AUTHORITY,
                Status.APPROVED_WITH_ADJUSTMENTS,
                List.of(version),
                decision,
                events,
                List.of(ledger),
                receipts),
            add -> add.accept("index.html", "For people".getBytes(UTF_8)),
            AT,
            out);
    return Zipped.of(out.toByteArray());
  }

  private Attachment file(String name, String text) {
    documents.put(Hashes.sha256(text), text.getBytes(UTF_8));
    return new Attachment(FILING, Attachment.OTHER, name, text.length(), Hashes.sha256(text));
  }

  private Event event(String stream, String action, Map<String, String> details) {
    List<Event> before = events.stream().filter(event -> event.stream().equals(stream)).toList();
    String previous = before.isEmpty() ? "" : before.get(before.size() - 1).hash();
    String content = JSON.write(new ChainLink.Content("salt", details));
    String link =
        JSON.write(
            new ChainLink(
                1,
                stream,
                before.size() + 1,
                previous,
                action,
                SOMEONE,
                Role.NONE,
                AT,
                Hashes.sha256(content)));
    return new Recorded(stream, before.size() + 1, Hashes.sha256(link), link, content)
        .open(JSON)
        .orElseThrow();
  }

  private void addWithReceipt(Event event, String decisionSha256) {
    events.add(event);
    Map<String, Object> receipt =
        new HashMap<>(
            Map.of(
                "kind",
                Receipt.KIND,
                "title",
                "A \"quoted\" \\ č",
                "head",
                event.head(),
                "versionSha256",
                version.sha256()));
    receipt.put("decisionSha256", decisionSha256);
    receipts.add(signer.sign(receipt));
  }
}
