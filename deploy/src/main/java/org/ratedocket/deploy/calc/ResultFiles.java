package org.ratedocket.deploy.calc;

import static java.util.Objects.requireNonNull;
import static org.ratedocket.deploy.calc.CalcCommand.LABELS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.http.Csv;

/** Writes result tables as CSV for programs: names as headings, and numbers with every digit. */
final class ResultFiles {
  private ResultFiles() {}

  static void write(Outcome outcome, Path folder, Consumer<Text> notes) {
    Path file = folder;
    try {
      Files.createDirectories(folder);
      for (Item item : outcome.calculator().results()) {
        if (item instanceof Table table && (table.required() || !outcome.rows(table).isEmpty())) {
          file = folder.resolve(table.name() + ".csv");
          write(table, outcome.rows(table), file);
          notes.accept(LABELS.text("written", outcome.rows(table).size(), file.toString()));
        }
      }
    } catch (IOException e) {
      throw new Refusal(null, LABELS.text("unwritable", file.toString(), reason(e)));
    } catch (UncheckedIOException e) {
      throw new Refusal(
          null, LABELS.text("unwritable", file.toString(), reason(requireNonNull(e.getCause()))));
    }
  }

  /** Java's message for most of these is the path and nothing else. */
  static Object reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return LABELS.text("accessDenied");
    } else if (e instanceof FileAlreadyExistsException) {
      return LABELS.text("notAFolder");
    }
    return String.valueOf(
        e instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : e.getMessage());
  }

  private static void write(Table table, List<Results> rows, Path file) throws IOException {
    List<Field<?>> columns =
        table.columns().stream()
            .filter(
                column ->
                    column.required()
                        || rows.stream().anyMatch(row -> row.find(column).isPresent()))
            .toList();
    Iterable<List<String>> cells =
        () ->
            rows.stream()
                .map(row -> columns.stream().map(column -> cell(row, column)).toList())
                .iterator();
    Csv.write(columns.stream().map(Field::name).toList(), cells, Files.newOutputStream(file));
  }

  private static <T> String cell(Results row, Field<T> column) {
    return row.find(column).map(column.kind()::write).orElse("");
  }
}
