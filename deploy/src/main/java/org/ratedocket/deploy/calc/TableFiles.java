package org.ratedocket.deploy.calc;

import static org.ratedocket.deploy.calc.CalcCommand.LABELS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.Question.Topic;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.importing.TableImport;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.geography.ZoneTable;
import org.ratedocket.domain.text.Text;
import org.ratedocket.imports.SpreadsheetImporter;

/** Fills a request's tables from the files named by {@code --table}. */
final class TableFiles {
  /** No one else needs this process, so a text file may be ten times as long as an upload. */
  private static final int ROOM = 10;

  private final TableOptions options;
  private final Consumer<Text> notes;
  private final Importer importer = new SpreadsheetImporter(ROOM);
  private final Map<String, SourceFile> opened = new HashMap<>();
  private final Map<Table, TableImport> read = new HashMap<>();

  /** {@code notes} is told what was converted and what was left out. */
  TableFiles(TableOptions options, Consumer<Text> notes) {
    this.options = options;
    this.notes = notes;
  }

  /** Refuses with the faults and open questions of every file. */
  Entries fill(Form form, Entries entries) {
    Faults faults = new Faults();
    Map<String, List<Map<String, Entry>>> tables = new LinkedHashMap<>();
    options
        .files()
        .forEach(
            (name, file) -> faults.collect(() -> tables.put(name, rows(table(form, name), file))));
    faults.refuseIfAny();
    return entries.with(new Entries(Map.of(), tables));
  }

  private static Table table(Form form, String name) {
    List<String> names =
        form.items().stream().filter(Table.class::isInstance).map(Item::name).toList();
    return form.table(name)
        .orElseThrow(
            () ->
                new Refusal(
                    null,
                    names.isEmpty()
                        ? LABELS.text("noTables", name)
                        : LABELS.text("noSuchTable", name, names)));
  }

  private List<Map<String, Entry>> rows(Table table, String argument) {
    String path = path(argument);
    SourceFile file = opened.computeIfAbsent(path, TableFiles::open);
    ImportMessages messages = new ImportMessages(table, file.name());
    TableImport result = read.get(table);
    if (result == null) {
      result =
          importer.readTable(
              file,
              table,
              choices(table, argument.substring(Math.min(path.length() + 1, argument.length()))));
      read.put(table, result);
      if (result.isComplete()) {
        messages.notes(result.understood()).forEach(notes);
      }
    }
    if (!result.isComplete()) {
      throw new Refusal(messages.faults(result));
    }
    return result.rows();
  }

  /** A # may be part of the file's name, or of the column's. */
  static String path(String argument) {
    int end = argument.length();
    while (end > 0 && !Files.exists(Path.of(argument.substring(0, end)))) {
      end = argument.lastIndexOf('#', end - 1);
    }
    if (end <= 0) {
      throw new Refusal(
          null, LABELS.text("noSuchFile", argument.replaceFirst("(?<=.)#[^#/]*$", "")));
    }
    return argument.substring(0, end);
  }

  private static SourceFile open(String name) {
    Path path = Path.of(name);
    String shown = String.valueOf(path.getFileName());
    if (Files.isDirectory(path)) {
      throw new Refusal(null, LABELS.text("isFolder", name));
    }
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.isRegularFile(path)) {
        return SourceFile.of(shown, path);
      }
      // A pipe can be read only once.
      Path copy = Files.createTempFile("ratedocket", ".table");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] block = in.readNBytes(1 << 16);
        for (long size = 0;
            block.length > 0 && size <= (long) ROOM * Importer.LARGEST_FILE;
            block = in.readNBytes(block.length)) {
          out.write(block);
          size += block.length;
        }
      }
      return SourceFile.of(shown, copy);
    } catch (IOException e) {
      throw new Refusal(null, LABELS.text("unreadable", name, ResultFiles.reason(e)));
    }
  }

  private Choices choices(Table table, String column) {
    List<String> fields = table.columns().stream().map(Field::name).toList();
    Choices choices = Choices.NONE;
    for (TableOptions.Setting setting : options.settings(table.name())) {
      boolean onlyHere = !setting.table().isEmpty() || options.files().size() == 1;
      if (onlyHere && !setting.field().isEmpty() && !fields.contains(setting.field())) {
        throw new Refusal(
            null,
            LABELS.text(
                "noSuchField",
                TableOptions.flag(setting.topic()),
                table.name(),
                setting.field(),
                fields));
      }
      choices = choices.with(setting.topic().key(setting.field()), setting.value());
    }
    if (column.isEmpty()) {
      return choices;
    } else if (table.columns().contains(ZoneTable.OUTLINE)) {
      return choices.with(Topic.COLUMN.key(ZoneTable.ZONE.name()), column);
    }
    List<String> amounts =
        table.columns().stream()
            .filter(field -> field.required() && field.unit().isPresent())
            .map(Field::name)
            .toList();
    if (amounts.size() != 1) {
      throw new Refusal(null, LABELS.text("noValueColumn", column, table.name(), fields));
    }
    return choices.with(Topic.COLUMN.key(amounts.get(0)), column);
  }
}
