package org.ratedocket.web.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.LegalTerm;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** What was entered in one section of a form. */
public record Answers(String name, String title, List<Answer> fields, List<Grid> tables) {
  private static final int ROWS_AT_FIRST = 12;

  /** A single value with its unit, or what stands in for one. */
  public record Answer(String label, String shown, boolean given, @Nullable LegalTerm legal) {
    public Answer(String label, String shown, boolean given) {
      this(label, shown, given, null);
    }

    static Answer to(Item item, String shown, boolean given) {
      return new Answer(
          Pages.say(item.label()), shown, given, LegalTerm.of(item.label(), Wording.READER));
    }
  }

  /** Optional inputs that were left out are not listed, unless a default then holds. */
  public static List<Answers> of(Form form, Entries entries, Function<Table, String> allRows) {
    return form.sections().stream().map(section -> of(section, entries, allRows)).toList();
  }

  public boolean isEmpty() {
    return fields.isEmpty() && tables.isEmpty();
  }

  private static Answers of(Section section, Entries entries, Function<Table, String> allRows) {
    List<Answer> fields = new ArrayList<>();
    List<Grid> tables = new ArrayList<>();
    for (Item item : section.items()) {
      List<Map<String, Entry>> rows = entries.rows(item.name());
      Entry entry = entries.fields().get(item.name());
      if (item instanceof Table table && !rows.isEmpty()) {
        tables.add(
            Grid.of(table, rows, Window.first(ROWS_AT_FIRST, rows.size()), allRows.apply(table)));
      } else if (item instanceof Field<?> field && entry != null) {
        fields.add(Answer.to(item, Pages.say(field.shown(entry.text())), true));
      } else if (entries.has(item.name())) {
        fields.add(Answer.to(item, Pages.word("noneToList"), true));
      } else if (item instanceof Field<?> field && field.fallback() != null) {
        fields.add(Answer.to(item, byDefault(field), false));
      } else if (item.required()) {
        fields.add(Answer.to(item, Pages.word("notGiven"), false));
      }
    }
    return new Answers(section.name(), Pages.say(section.title()), fields, tables);
  }

  /** What holds for a field with a fallback when nothing is given. */
  public static <T> String byDefault(Field<T> field) {
    return Pages.word("byDefault", field.kind().shown(requireNonNull(field.fallback())));
  }
}
