package org.ratedocket.application.filing;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.limit.Workload;
import org.ratedocket.application.storage.FileKind;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Draft;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;

/** A filer fills a draft in and attaches its evidence. */
public final class Drafting {
  private static final int MOST_ROWS = 50_000;
  public static final Place PURPOSE = Place.of("purpose");

  /** Fields and tables to put in place of their namesakes, and the names of those to clear. */
  public record Edit(Entries given, Set<String> cleared) {
    /** A name that is both cleared and given ends up given. */
    public Entries on(Entries entries) {
      Entries kept = entries;
      for (String name : cleared) {
        kept = kept.without(name);
      }
      return kept.with(given);
    }
  }

  private final Archive archive;
  private final Clerk clerk;

  public Drafting(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.clerk = new Clerk(archive, catalogue, clock);
  }

  /** Keeps whatever was typed, right or wrong, unless it would overwrite a colleague's change. */
  public FilingView save(Caller caller, Seen seen, Edit edit) {
    return clerk.performOnLatest(
        caller,
        seen.id(),
        Action.EDIT,
        (filing, type, now) -> edit(caller, filing, type, seen, edit));
  }

  public FilingView attach(Caller caller, UUID id, String purpose, Upload file) {
    return clerk.performOnLatest(
        caller,
        id,
        Action.ATTACH,
        (filing, type, now) -> {
          List<String> purposes =
              Stream.concat(
                      type.evidence().stream().map(FilingType.Evidence::name),
                      Stream.of(Attachment.OTHER))
                  .toList();
          if (!purposes.contains(purpose)) {
            throw new Refusal(PURPOSE, Labels.FILING.text("purposeNeeded", purposes));
          }
          FileKind.require(file);
          Attachment attachment = keep(caller, id, purpose, file, now);
          return new Clerk.Done(filing.prepare(caller.person()), details(attachment));
        });
  }

  public FilingView detach(Caller caller, UUID id, UUID attachmentId) {
    return clerk.performOnLatest(
        caller,
        id,
        Action.DETACH,
        (filing, type, now) -> {
          Draft draft = archive.filings().draft(id);
          Attachment attachment = Docket.among(draft.attachments(), attachmentId);
          archive.filings().saveDraft(id, draft.detach(attachment));
          return new Clerk.Done(filing.prepare(caller.person()), details(attachment));
        });
  }

  FilingView attachSource(Caller caller, UUID id, Upload file) {
    return clerk.performOnLatest(
        caller,
        id,
        Action.ATTACH,
        (filing, type, now) ->
            new Clerk.Done(
                filing.prepare(caller.person()),
                details(keep(caller, id, Attachment.SOURCE, file, now))));
  }

  static void requireSize(Entries entries) {
    for (var table : entries.tables().entrySet()) {
      if (table.getValue().size() > MOST_ROWS) {
        throw new Refusal(
            Place.of(table.getKey()),
            Labels.FILING.text("tooManyRows", MOST_ROWS, table.getValue().size()));
      }
    }
  }

  private Clerk.Done edit(Caller caller, Filing filing, FilingType type, Seen seen, Edit edit) {
    int revision = filing.asAuthorSees().revision();
    if (seen.revision() > revision) {
      throw Labels.declined(Declined.Ground.CONFLICT, "noSuchRevision", seen.revision(), revision);
    }
    Form form = type.calculator().form();
    form.requireKnownNames(edit.given(), edit.cleared());
    type.requireAsked(edit.given().tables().keySet());
    type.requireAsked(edit.given().fields().keySet());
    requireSize(edit.given());
    Draft draft = archive.filings().draft(filing.id());
    Entries edited = edit.on(draft.entries());
    Workload.requireRoom(edited);
    Entries entries = form.tidy(edited);
    List<String> changed = entries.namesChangedFrom(draft.entries());
    if (changed.isEmpty()) {
      return new Clerk.Done(filing, Map.of());
    }
    Filing prepared = filing.prepare(caller.person());
    Draft.Change change = new Draft.Change(prepared.asAuthorSees().revision(), caller.person());
    archive.filings().saveDraft(filing.id(), draft.edit(type, entries, seen.revision(), change));
    return new Clerk.Done(prepared, Map.of("inputs", String.join(",", changed)));
  }

  private Attachment keep(Caller caller, UUID id, String purpose, Upload file, Instant now) {
    archive.quota().takeFile(caller, file, now);
    String sha256 = archive.documents().keep(file.content());
    Attachment attachment =
        new Attachment(UUID.randomUUID(), purpose, file.name(), file.content().length, sha256);
    archive.filings().saveDraft(id, archive.filings().draft(id).attach(attachment));
    return attachment;
  }

  private static Map<String, String> details(Attachment attachment) {
    return Map.of("file", attachment.name(), "sha256", attachment.sha256());
  }
}
