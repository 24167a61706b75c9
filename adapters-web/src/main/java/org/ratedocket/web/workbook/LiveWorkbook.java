package org.ratedocket.web.workbook;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;

/**
 * A calculation to be written as XLSX. Every number and formula comes from the report; the form
 * only arranges the inputs, so a version sealed under an earlier form still exports.
 *
 * @param name of the file, without its ending
 * @param source says in words which calculation this is
 */
public record LiveWorkbook(String name, String source, Form form, Entries entries, Report report) {
  static final String MEDIA_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  /** Of a request that belongs to no filing. */
  public static LiveWorkbook of(Form form, Entries entries, Report report) {
    return new LiveWorkbook(report.calculator(), Book.word("ofRequest"), form, entries, report);
  }

  public static LiveWorkbook of(Form form, Versions.Sealed sealed) {
    Version version = sealed.version();
    return new LiveWorkbook(
        version.reference() + "-v" + version.number() + "-calculation",
        Book.word(
            "ofVersion",
            version.organisationName(),
            version.period(),
            version.reference(),
            version.number(),
            version.submittedAt(),
            sealed.sha256()),
        form,
        version.entries(),
        version.report());
  }

  /** Refuses a calculation that has more rows than a sheet can hold. */
  public byte[] bytes() {
    try (Book book = new Book(report.title())) {
      Cells cells = new Cells();
      ResultsSheet results = new ResultsSheet(book, report, cells);
      InputCells inputs = new InputCells(report, cells);
      new InputSheet(book, inputs).write(form, entries);
      ParameterSheet.write(book, report, cells);
      StepSheet steps = new StepSheet(book, report, cells);
      steps.write();
      List<Tab> tables = ResultTableSheets.write(book, report, cells);
      FrozenSheet frozen = new FrozenSheet(book, report, cells);
      frozen.write(steps);
      ReadingSheet.write(book, report);
      results.write(
          source, Status.formula(inputs.missing(), steps.changed(), frozen.inDoubt()), tables);
      return book.bytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Response download() {
    return Response.ok(bytes(), MEDIA_TYPE)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\"" + name.replaceAll("[^\\w-]", "_") + ".xlsx\"")
        .build();
  }
}
