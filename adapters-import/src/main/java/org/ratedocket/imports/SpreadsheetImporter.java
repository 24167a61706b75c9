package org.ratedocket.imports;

import java.util.List;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.importing.TableImport;
import org.ratedocket.application.importing.Understanding;
import org.ratedocket.application.limit.Workload;
import org.ratedocket.domain.form.Table;
import org.ratedocket.imports.file.Book;
import org.ratedocket.imports.file.Unusable;
import org.ratedocket.imports.geojson.GeoJsonZones;
import org.ratedocket.imports.table.Enquiry;
import org.ratedocket.imports.table.TableReader;

/** Reads one table from whatever file holds it. It keeps no state. */
public final class SpreadsheetImporter implements Importer {
  private final int room;

  public SpreadsheetImporter() {
    this(1);
  }

  /**
   * For a caller that reads one file at a time: text files may be {@code room} times as long as
   * usual.
   */
  public SpreadsheetImporter(int room) {
    this.room = room;
  }

  @Override
  public TableImport readTable(SourceFile file, Table table, Choices choices) {
    TableImport read =
        Workload.reading(
            () ->
                GeoJsonZones.read(file, table, choices)
                    .orElseGet(() -> readSheets(file, table, choices)));
    Workload.requireFileRows(read.rows().size());
    return read;
  }

  private TableImport readSheets(SourceFile file, Table table, Choices choices) {
    Enquiry enquiry = new Enquiry(file.name(), choices);
    try (Book book = Book.open(file, choices, room)) {
      TableReader.Found found = new TableReader(table, enquiry).read(book.sheets());
      return new TableImport(
          found.understood(), found.rows(), enquiry.faults(), enquiry.questions());
    } catch (Unusable e) {
      return new TableImport(Understanding.NOTHING, List.of(), List.of(e.fault()), List.of());
    }
  }
}
