package org.ratedocket.deploy.calc;

import static org.ratedocket.deploy.calc.CalcCommand.LABELS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Consumer;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.workbook.LiveWorkbook;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The file that {@code --workbook} names. */
record WorkbookFile(Path file) {
  /** Refuses, before anything is calculated, a file that could not be what was meant. */
  void check(CommandLine command, int requests, Collection<String> tables) {
    Text fault = null;
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      fault = LABELS.text("workbookEnding", file.toString());
    } else if (requests > 1) {
      fault = LABELS.text("workbookOfOne", requests);
    } else if (tables.stream().anyMatch(this::is)) {
      fault = LABELS.text("workbookIsInput", file.toString());
    }
    if (fault != null) {
      throw new ParameterException(command, Wording.ENGLISH.say(fault));
    }
  }

  void write(LiveWorkbook workbook, Consumer<Text> notes) {
    try {
      Files.write(file, workbook.bytes());
    } catch (NoSuchFileException e) {
      throw new Refusal(null, LABELS.text("unwritable", file.toString(), LABELS.text("noFolder")));
    } catch (IOException e) {
      throw new Refusal(null, LABELS.text("unwritable", file.toString(), ResultFiles.reason(e)));
    }
    notes.accept(LABELS.text("workbookWritten", file.toString()));
  }

  private boolean is(String table) {
    try {
      return Files.isSameFile(file, Path.of(TableFiles.path(table)));
    } catch (IOException | Refusal missing) {
      return false;
    }
  }
}
