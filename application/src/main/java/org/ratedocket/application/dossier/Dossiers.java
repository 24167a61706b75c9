package org.ratedocket.application.dossier;

import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.audit.AccessLog;
import org.ratedocket.application.audit.Evidence;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.wording.Addressee;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;

/** Gives whoever may see a filing their copy of its dossier, and logs that. */
public record Dossiers(
    Docket docket,
    Receipts receipts,
    Evidence evidence,
    AccessLog log,
    Rendering rendering,
    Clock clock) {

  private record Read(FilingView view, Contents contents) {}

  /** Closes the stream, and gives the file's name. If it throws, discard what was written. */
  public String write(Caller caller, UUID id, OutputStream out) {
    return Addressee.RECORD.gets(() -> pack(caller, id, out));
  }

  private String pack(Caller caller, UUID id, OutputStream out) {
    Read read = evidence.holdings().snapshot(() -> read(caller, id));
    Archive archive = evidence.archive();
    MessageDigest digest = Hashes.start();
    new Packer(
            evidence.notary(),
            sha256 -> archive.transactions().run(() -> archive.documents().read(sha256)))
        .write(
            read.contents(),
            add -> rendering.render(caller, read.view(), read.contents(), add),
            clock.instant(),
            new DigestOutputStream(out, digest));
    String name = read.contents().latest().reference() + "-dossier.zip";
    log.downloaded(caller, id, name, Hashes.finish(digest));
    return name;
  }

  /** Only through the use cases that the reader could call themselves. */
  private Read read(Caller caller, UUID id) {
    FilingView view = docket.filing(caller, id);
    Filing filing = view.filing();
    if (view.versions().isEmpty()) {
      throw new Declined(Declined.Ground.CONFLICT, Labels.text("nothingSealed"));
    }
    return new Read(
        view,
        new Contents(
            Copy.of(view.side()),
            filing.status(),
            view.versions().stream().map(number -> docket.version(caller, id, number)).toList(),
            filing.decision().isEmpty() ? null : docket.decision(caller, id),
            withoutOpenDraft(docket.history(caller, id)),
            filing.caseFile().files(),
            receipts.list(caller, id).stream().map(Receipts.Issued::signed).toList()));
  }

  /** A dossier is made to be handed on, so even its author's copy omits what was not submitted. */
  private static List<Event> withoutOpenDraft(List<Event> events) {
    int submitted =
        events.stream()
            .filter(event -> Acts.is(event, Action.SUBMIT))
            .mapToInt(Event::number)
            .max()
            .orElse(0);
    return events.stream()
        .filter(event -> !Acts.isDrafting(event) || event.number() < submitted)
        .toList();
  }
}
