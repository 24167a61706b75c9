package org.ratedocket.imports;

import java.util.List;
import java.util.Map;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.FormImport;
import org.ratedocket.application.importing.FormWorkbooks;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.limit.Workload;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.text.Text;
import org.ratedocket.imports.file.Book;
import org.ratedocket.imports.file.Unusable;
import org.ratedocket.imports.form.FormReader;
import org.ratedocket.imports.form.FormWriter;
import org.ratedocket.imports.table.Enquiry;

/** Writes a form as a workbook and reads it back. It keeps no state. */
public final class SpreadsheetForms implements FormWorkbooks {
  @Override
  public byte[] write(Text title, Form form, Entries entries) {
    return FormWriter.write(title, form, entries);
  }

  @Override
  public FormImport read(SourceFile file, Form form, Choices choices) {
    return Workload.reading(() -> readSheets(file, form, choices));
  }

  private static FormImport readSheets(SourceFile file, Form form, Choices choices) {
    try (Book book = Book.open(file, choices)) {
      return new FormReader(form, new Enquiry(file.name(), choices)).read(book.sheets());
    } catch (Unusable e) {
      return new FormImport(Map.of(), Entries.NONE, List.of(e.fault()), List.of());
    }
  }
}
