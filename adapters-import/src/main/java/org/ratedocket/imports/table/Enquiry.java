package org.ratedocket.imports.table;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.ImportFault;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.Question.Topic;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.imports.file.Sheet;

/** The faults and questions of one import, and the answers that were given beforehand. */
public final class Enquiry {
  static final int MOST_FAULTS = 1_000;

  private final String file;
  private final Choices choices;
  private final String table;
  private final List<ImportFault> faults;
  private final Map<String, Question> questions;

  public Enquiry(String file, Choices choices) {
    this(file, choices, "", new ArrayList<>(), new LinkedHashMap<>());
  }

  private Enquiry(
      String file,
      Choices choices,
      String table,
      List<ImportFault> faults,
      Map<String, Question> questions) {
    this.file = file;
    this.choices = choices;
    this.table = table;
    this.faults = faults;
    this.questions = questions;
  }

  /** The same enquiry, with its questions told apart from those about the form's other tables. */
  public Enquiry about(Table part) {
    return new Enquiry(file, choices, part.name(), faults, questions);
  }

  /** With the same answers, for an attempt whose outcome is not to be reported. */
  Enquiry trial() {
    return new Enquiry(file, choices, table, new ArrayList<>(), new LinkedHashMap<>());
  }

  /** Gives what takes back every fault and question from here on. */
  Runnable undo() {
    int known = faults.size();
    Map<String, Question> asked = new LinkedHashMap<>(questions);
    return () -> {
      faults.subList(known, faults.size()).clear();
      questions.clear();
      questions.putAll(asked);
    };
  }

  public List<ImportFault> faults() {
    return List.copyOf(faults);
  }

  public List<Question> questions() {
    return List.copyOf(questions.values());
  }

  /** Columns are counted from 0. */
  public SourceCell cell(Sheet sheet, int row, int column) {
    return new SourceCell(file, sheet.name(), row, column + 1);
  }

  String file() {
    return file;
  }

  public void fault(@Nullable SourceCell cell, @Nullable Text field, Text cause) {
    if (faults.size() < MOST_FAULTS) {
      faults.add(new ImportFault(cell, field, cause));
    } else if (faults.size() == MOST_FAULTS) {
      faults.add(new ImportFault(null, null, IMPORT.text("moreFaults", MOST_FAULTS)));
    }
  }

  /** An answer for the file as a whole also holds for each of its tables. */
  Optional<String> answer(Topic topic, String field) {
    return choices
        .answer(topic.key(subject(field)))
        .or(() -> field.isEmpty() ? choices.answer(topic.key()) : Optional.empty())
        .map(String::strip);
  }

  <E extends Enum<E>> Optional<E> answer(Topic topic, Class<E> type) {
    return answer(topic, "").flatMap(code -> Codes.find(type, code));
  }

  /** Keeps the first of each key, but never a settled one in place of an open one. */
  void ask(
      Topic topic,
      String field,
      @Nullable String answer,
      Supplier<Text> text,
      Supplier<List<Question.Option>> options) {
    Question earlier = questions.get(topic.key(subject(field)));
    if (earlier == null || (answer == null && !earlier.isOpen())) {
      add(new Question(topic, subject(field), text.get(), options.get(), answer));
    }
  }

  void add(Question question) {
    questions.put(question.key(), question);
  }

  private String subject(String field) {
    return table.isEmpty() || field.isEmpty() ? table + field : table + "." + field;
  }
}
