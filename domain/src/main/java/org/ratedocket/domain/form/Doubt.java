package org.ratedocket.domain.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.text.Text;

/** A value that can be used but looks like a mistake. One doubt speaks for a whole column. */
public record Doubt(Place place, Text reason) {
  public static List<Doubt> in(Form form, Inputs inputs) {
    List<Doubt> doubts = new ArrayList<>();
    for (Item item : form.items()) {
      if (item instanceof Field<?> field) {
        about(field, List.of(inputs)).ifPresent(doubts::add);
      } else if (item instanceof Table table) {
        List<Row> rows = inputs.rows(table);
        table.columns().forEach(column -> about(column, rows).ifPresent(doubts::add));
      }
    }
    return doubts;
  }

  private static Optional<Doubt> about(Field<?> field, List<? extends Values> rows) {
    if (!(field.kind() instanceof Amount amount) || rows.isEmpty()) {
      return Optional.empty();
    }
    Doubt first = null;
    int others = 0;
    Column column = rows.get(0).cells.column(field);
    for (int row = 0, size = rows.size(); row < size; row++) {
      Figure value = column.read(row, amount);
      // Only money is doubted for its spelling, and fetching a text takes time.
      Optional<Text> why =
          value == null
              ? Optional.empty()
              : amount.doubt(value.value(), amount.unit().isMoney() ? column.text(row) : "");
      if (why.isPresent() && first == null) {
        first = new Doubt(rows.get(row).place(field), why.get());
      } else if (why.isPresent()) {
        others++;
      }
    }
    return first == null || others == 0
        ? Optional.ofNullable(first)
        : Optional.of(
            new Doubt(first.place, Labels.FORM.text("andMoreRows", first.reason, others)));
  }
}
