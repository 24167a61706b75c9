package org.ratedocket.web.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.FormImport;
import org.ratedocket.application.importing.FormWorkbooks;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.limit.Sizes;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Preview;

/** Fills one table of a public calculation from a file, or with no table all of its inputs. */
@RequestScoped
class Uploads {
  @CheckedTemplate(basePath = "calculator")
  static class Templates {
    static native TemplateInstance upload(
        String title,
        String href,
        String inputs,
        @Nullable Term table,
        String pasted,
        int megabytes,
        int mostBytes,
        Complaints complaints);

    static native TemplateInstance preview(
        String title, String href, Map<String, String> again, String filled, Preview preview);
  }

  private final Desk desk;
  private final Importer importer;
  private final FormWorkbooks workbooks;

  Uploads(Desk desk, Importer importer, FormWorkbooks workbooks) {
    this.desk = desk;
    this.importer = importer;
    this.workbooks = workbooks;
  }

  /** The inputs as a workbook that can be uploaded again, which is how a visitor keeps them. */
  Response download(Calculator calculator, Entries entries) {
    return Transfers.download(
        new Upload(
            calculator.id() + "-inputs.xlsx",
            workbooks.write(calculator.title(), calculator.form(), Sizes.require(entries))));
  }

  Response ask(
      Calculator calculator,
      Entries entries,
      @Nullable Table table,
      String pasted,
      Complaints complaints) {
    return Pages.show(
        complaints.status(),
        Templates.upload(
            Pages.say(calculator.title()),
            Offered.href(calculator),
            desk.carry(calculator, entries),
            table == null ? null : Term.of(table, Wording.READER),
            pasted,
            Sizes.MOST_MEGABYTES,
            Sizes.MOST_BYTES,
            complaints));
  }

  Response preview(
      Calculator calculator, Entries entries, @Nullable Table table, Upload file, Choices choices) {
    SourceFile source = SourceFile.of(file.name(), Sizes.require(file.content()));
    FormImport read =
        table == null
            ? workbooks.read(source, calculator.form(), choices)
            : FormImport.of(table, importer.readTable(source, table, choices));
    String filled = Packed.of(table == null ? read.entries() : entries.with(read.entries()));
    Map<String, String> again =
        Map.of(
            Packed.NAME,
            desk.carry(calculator, entries),
            "table",
            table == null ? "" : table.name(),
            "fileName",
            file.name(),
            "content",
            Packed.text(file.content()));
    return Pages.show(
        Templates.preview(
            Pages.say(calculator.title()),
            Offered.href(calculator),
            again,
            filled,
            Preview.of(file.name(), calculator.form().items(), read, choices, false, "")));
  }
}
