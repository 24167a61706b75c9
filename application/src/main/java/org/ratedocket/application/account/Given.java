package org.ratedocket.application.account;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.importing.TableImport;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Values;

/** Reads one record that was typed, or a file of them, by the same columns. */
final class Given {
  private Given() {}

  static Inputs typed(Table table, Map<String, String> texts) {
    Entries entries = Entries.NONE;
    for (var text : texts.entrySet()) {
      entries =
          entries.with(
              text.getKey(),
              Entry.typed(
                  text.getValue().replace("\r\n", "\n").replaceAll("[\\p{C}&&[^\\n]]", " ")));
    }
    return new Form(
            List.of(new Section(table.name(), table.label(), List.<Item>copyOf(table.columns()))),
            List.of())
        .read(entries);
  }

  /** Works on every row, and then refuses with each fault after its row in the file. */
  static <T> List<T> each(
      Importer importer, Upload file, Choices choices, Table table, Function<Values, T> work) {
    TableImport read =
        importer.readTable(SourceFile.of(file.name(), file.content()), table, choices);
    Faults faults = new Faults();
    for (var question : read.openQuestions()) {
      faults.add(
          Upload.FILE,
          Labels.text(
              "openQuestion",
              question.text(),
              question.key(),
              question.options().stream().map(option -> option.value()).toList()));
    }
    faults.refuseIfAny();
    read.faults().forEach(fault -> faults.add(Upload.FILE, fault.text()));
    faults.refuseIfAny();
    if (read.rows().isEmpty()) {
      throw new Refusal(Upload.FILE, Labels.text("noRows"));
    }
    List<T> done = new ArrayList<>();
    for (Map<String, Entry> row : read.rows()) {
      Map<String, String> texts = new HashMap<>();
      row.forEach((column, entry) -> texts.put(column, entry.text()));
      String number =
          row.values().stream()
              .flatMap(entry -> Stream.ofNullable(entry.cell()))
              .map(cell -> Integer.toString(cell.row()))
              .findFirst()
              .orElse("?");
      try {
        done.add(work.apply(typed(table, texts)));
      } catch (Refusal refusal) {
        refusal
            .faults()
            .forEach(fault -> faults.add(Upload.FILE, Labels.text("inRow", number, fault.cause())));
      }
    }
    faults.refuseIfAny();
    return done;
  }

  /** Where the point marks thousands, "5.000" is five thousand, and must not be taken as five. */
  static void requireUnambiguous(Map<String, String> typed, Field<Figure> amount) {
    String text = typed.getOrDefault(amount.name(), "").strip();
    if (text.matches("[1-9]\\d{0,2}\\.\\d\\d0")) {
      throw new Refusal(amount.place(), Labels.text("likeThousands", text, text.replace(".", "")));
    }
  }

  static String code(Values given, Field<String> field) {
    return given.find(field).orElse("").toUpperCase(Locale.ROOT);
  }

  static BigDecimal cents(Values given, Field<Figure> field) {
    BigDecimal amount = given.get(field).decimal();
    if (amount.scale() > 2) {
      throw new Refusal(field.place(), Labels.text("notCents", amount));
    }
    return amount.setScale(2);
  }
}
