package org.ratedocket.application.filing;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.FormImport;
import org.ratedocket.application.importing.FormWorkbooks;
import org.ratedocket.application.importing.ImportFault;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.storage.FileKind;
import org.ratedocket.application.storage.HeldFiles;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/** A filer fills a table or a whole draft from a file: upload, preview, confirm. */
public final class DraftImports {

  /**
   * A file and what to do with it.
   *
   * @param table the name of the table to fill; empty for a workbook of the whole filing
   */
  public record Request(String table, Upload file, Choices choices) {}

  private final Archive archive;
  private final HeldFiles heldFiles;
  private final ImportMappings mappings;
  private final Importer importer;
  private final FormWorkbooks workbooks;
  private final Clock clock;
  private final Drafting drafting;
  private final Docket docket;

  public DraftImports(
      Archive archive,
      HeldFiles heldFiles,
      ImportMappings mappings,
      Importer importer,
      FormWorkbooks workbooks,
      Catalogue catalogue,
      Clock clock) {
    this.archive = archive;
    this.heldFiles = heldFiles;
    this.mappings = mappings;
    this.importer = importer;
    this.workbooks = workbooks;
    this.clock = clock;
    this.drafting = new Drafting(archive, catalogue, clock);
    this.docket = new Docket(archive, catalogue, clock);
  }

  public Upload template(FilingType type) {
    return new Upload(
        type.id() + ".xlsx", workbooks.write(type.title(), type.askedForm(), Entries.NONE));
  }

  /** The draft as a workbook that can be filled in and uploaded again. */
  public Upload workbook(Caller caller, UUID id) {
    DraftView draft = docket.draft(caller, id);
    FilingType type = draft.filing().type();
    String name = type.id() + "-" + draft.filing().period().code() + ".xlsx";
    return new Upload(
        name, workbooks.write(type.title(), type.askedForm(), draft.draft().entries()));
  }

  /** Keeps a file for a day, so that its preview can be looked at and its questions answered. */
  public UUID hold(Caller caller, UUID id, Upload file) {
    docket.require(caller, id, Action.EDIT);
    FileKind.requireForImport(file);
    Instant now = clock.instant();
    return archive
        .transactions()
        .run(
            () -> {
              archive.quota().takeFile(caller, file, now);
              return heldFiles.hold("filing/" + id, file, now);
            });
  }

  public Upload held(Caller caller, UUID id, UUID upload) {
    docket.require(caller, id, Action.EDIT);
    return archive
        .transactions()
        .run(() -> heldFiles.held("filing/" + id, upload))
        .orElseThrow(HeldFiles::gone);
  }

  /** Changes nothing. */
  public ImportPreview preview(Caller caller, UUID id, Request request) {
    docket.require(caller, id, Action.EDIT);
    DraftView draft = docket.draft(caller, id);
    draft.filing().type().requireAsked(List.of(request.table()));
    FileKind.requireForImport(request.file());
    Table table = request.table().isEmpty() ? null : draft.table(request.table());
    Upload file = request.file().renamed(draft.draft().freeName(request.file().name()));
    ImportPreview first = read(draft, table, file, request.choices(), false);
    Map<String, String> answers =
        new HashMap<>(
            archive
                .transactions()
                .run(() -> mappings.mapping(company(draft), first.layout()))
                .orElse(Choices.NONE)
                .answers());
    answers.putAll(request.choices().answers());
    return answers.equals(request.choices().answers())
        ? first
        : read(draft, table, file, new Choices(answers), true);
  }

  /** Takes the values and attaches the file that they came from, or does neither. */
  public FilingView confirm(Caller caller, Seen seen, Request request) {
    ImportPreview preview = preview(caller, seen.id(), request);
    if (!preview.obstacles().isEmpty()) {
      throw new Refusal(preview.obstacles());
    }
    return archive
        .transactions()
        .run(
            () -> {
              drafting.save(caller, seen, preview.edit());
              if (!preview.mapping().answers().isEmpty()) {
                mappings.remember(company(preview.draft()), preview.layout(), preview.mapping());
              }
              return drafting.attachSource(
                  caller, seen.id(), request.file().renamed(preview.fileName()));
            });
  }

  private ImportPreview read(
      DraftView draft, @Nullable Table table, Upload file, Choices choices, boolean remembered) {
    SourceFile source = SourceFile.of(file.name(), file.content());
    FormImport read;
    if (table == null) {
      read =
          ofThisPeriod(
              workbooks.read(source, draft.filing().type().askedForm(), choices), draft.filing());
    } else {
      read = FormImport.of(table, importer.readTable(source, table, choices));
    }
    Drafting.requireSize(read.entries());
    return new ImportPreview(draft, table, file.name(), read, choices, remembered);
  }

  /** Saving would refuse another period, so the preview must not call such a workbook complete. */
  private static FormImport ofThisPeriod(FormImport read, FilingView filing) {
    Field<?> field = filing.type().periodField();
    Entry named = read.entries().fields().get(field.name());
    if (named == null || named.text().equals(filing.period().code())) {
      return read;
    }
    Text cause = Labels.FILING.text("otherPeriod", filing.period().shown(), named.text());
    List<ImportFault> faults = new ArrayList<>(read.faults());
    faults.add(0, new ImportFault(named.cell(), field.label(), cause));
    return new FormImport(read.understood(), read.entries(), faults, read.questions());
  }

  private static String company(DraftView draft) {
    return draft.filing().filing().subject().organisation();
  }
}
