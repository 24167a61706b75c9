package org.ratedocket.application.filing;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.reference.Drawing;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.translation.Translation;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Draft;

/** Reads one filing: its state, its draft, its sealed versions, its files and its history. */
public final class Docket {
  private final Archive archive;
  private final Clerk clerk;
  private final Supplies supplies;

  public Docket(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.supplies = new Supplies(archive, catalogue);
    this.clerk = new Clerk(archive, catalogue, clock);
  }

  public FilingView filing(Caller caller, UUID id) {
    return read(caller, id, clerk::view);
  }

  /** The filing, for a caller about to act on it. Declines now what would be declined then. */
  public FilingView require(Caller caller, UUID id, Action action) {
    return read(
        caller,
        id,
        access -> {
          Optional<Declined> objection = access.objection(action);
          if (objection.isPresent()) {
            throw objection.get();
          }
          return clerk.view(access);
        });
  }

  /** Only for those who draft it, and only while there is a draft. */
  public DraftView draft(Caller caller, UUID id) {
    record Stored(FilingView filing, Draft draft, Drawing drawing) {}
    Stored stored =
        read(
            caller,
            id,
            access -> {
              FilingView view = clerk.view(access);
              if (!view.showsDraft()) {
                throw view.author()
                    ? Labels.declined(
                        Declined.Ground.CONFLICT, "noDraft", view.filing().status().label())
                    : Labels.declined(Declined.Ground.NOT_FOUND, "draftsArePrivate");
              }
              Draft draft = archive.filings().draft(id);
              return new Stored(view, draft, supplies.drawing(view, draft));
            });
    return DraftView.of(stored.filing(), stored.draft(), stored.drawing());
  }

  /** In the reader's language, beside the document and hash as they were sealed. */
  public Versions.Sealed version(Caller caller, UUID id, int number) {
    return read(
        caller,
        id,
        access -> {
          Versions.Sealed sealed = clerk.version(access, number);
          return new Versions.Sealed(
              new Translation(access.type()).of(sealed.version()),
              sealed.document(),
              sealed.sha256());
        });
  }

  /** In the reader's language, beside the document and hash as they were sealed. */
  public Decisions.Sealed decision(Caller caller, UUID id) {
    return read(
        caller,
        id,
        access -> {
          Annals annals = new Annals(archive);
          Decisions.Sealed sealed = annals.decision(access.filing());
          if (!Translation.isNeeded() || sealed.decision().allowance() == null) {
            return sealed;
          }
          Version decided = annals.version(access.filing(), sealed.decision().version()).version();
          return new Decisions.Sealed(
              new Translation(access.type()).of(sealed.decision(), decided.entries()),
              sealed.document(),
              sealed.sha256());
        });
  }

  /** Earliest first. */
  public List<Event> history(Caller caller, UUID id) {
    return read(caller, id, clerk::history);
  }

  /** A file of any version or paper that they may read, or of a draft that is theirs. */
  public Upload file(Caller caller, UUID id, UUID attachmentId) {
    return read(
        caller,
        id,
        access -> {
          List<Attachment> files =
              new ArrayList<>(
                  access.isAuthor() ? archive.filings().draft(id).attachments() : List.of());
          files.addAll(access.shown().caseFile().files());
          for (int number : access.versions()) {
            files.addAll(clerk.version(access, number).version().attachments());
          }
          Attachment attachment = among(files, attachmentId);
          return new Upload(attachment.name(), archive.documents().read(attachment.sha256()));
        });
  }

  static Attachment among(List<Attachment> files, UUID id) {
    return files.stream()
        .filter(file -> file.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Labels.declined(Declined.Ground.NOT_FOUND, "noSuchFile"));
  }

  private <T> T read(Caller caller, UUID id, Function<Access, T> reading) {
    return archive.transactions().run(() -> reading.apply(clerk.access(caller, id)));
  }
}
