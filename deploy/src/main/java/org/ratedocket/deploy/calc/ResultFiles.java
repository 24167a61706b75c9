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
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.RowSink;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/** Writes result tables as CSV for programs: names as headings, and numbers with every digit. */
final class ResultFiles implements RowSink, AutoCloseable {
  private final Map<String, ResultSpool> spools = new HashMap<>();

  @Override
  public void accept(Table table, Results row) {
    try {
      spool(table).add(row);
    } catch (IOException e) {
      throw new Unwritable(e);
    } catch (UncheckedIOException e) {
      throw new Unwritable(requireNonNull(e.getCause()));
    }
  }

  /** No refusal, which a formula would blame on one row and then carry on. */
  static final class Unwritable extends UncheckedIOException {
    Unwritable(IOException cause) {
      super(cause);
    }

    Refusal refusal() {
      return new Refusal(
          null,
          LABELS.text(
              "unwritable",
              System.getProperty("java.io.tmpdir"),
              reason(requireNonNull(getCause()))));
    }
  }

  /** Saves the rows taken so far and those of the outcome. Until now the folder is not touched. */
  void save(Outcome outcome, Path folder, Consumer<Text> notes) {
    Path file = folder;
    try {
      Files.createDirectories(folder);
      for (Item item : outcome.calculator().results()) {
        if (item instanceof Table table) {
          outcome.rows(table).forEach(row -> accept(table, row));
          if (table.required() || spools.containsKey(table.name())) {
            file = folder.resolve(table.name() + ".csv");
            spool(table).save(file);
            notes.accept(LABELS.text("written", spool(table).rows(), file.toString()));
          }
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

  @Override
  public void close() {
    try {
      for (ResultSpool spool : spools.values()) {
        spool.close();
      }
    } catch (IOException e) {
      throw new Unwritable(e);
    }
  }

  private ResultSpool spool(Table table) throws IOException {
    ResultSpool spool = spools.get(table.name());
    if (spool == null) {
      spool = new ResultSpool(table);
      spools.put(table.name(), spool);
    }
    return spool;
  }
}
