package org.ratedocket.application.importing;

import java.util.List;
import java.util.Map;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Table;

/**
 * A whole form as read from a workbook. What was left blank is absent, as in any draft. Use the
 * entries only if it {@link #isComplete}.
 *
 * @param understood how each table was found, by its name
 * @param questions the open ones, and the settled ones that a user may wish to change
 */
public record FormImport(
    Map<String, Understanding> understood,
    Entries entries,
    List<ImportFault> faults,
    List<Question> questions) {

  /** One table, as if it were the whole form. */
  public static FormImport of(Table table, TableImport read) {
    return new FormImport(
        Map.of(table.name(), read.understood()),
        Entries.NONE.with(table.name(), read.rows()),
        read.faults(),
        read.questions());
  }

  public List<Question> openQuestions() {
    return questions.stream().filter(Question::isOpen).toList();
  }

  public boolean isComplete() {
    return faults.isEmpty() && openQuestions().isEmpty();
  }
}
