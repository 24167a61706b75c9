package org.ratedocket.domain.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.text.Text;

/** A value that can be used but looks like a mistake. */
public record Doubt(Place place, Text reason) {
  private record OfTable(List<Doubt> doubts) {}

  /** One doubt speaks for a whole column. */
  public static List<Doubt> in(Form form, Inputs inputs) {
    List<Doubt> doubts = new ArrayList<>();
    for (Item item : form.items()) {
      if (item instanceof Field<?> field) {
        about(field, List.of(inputs), doubts::add);
      } else if (item instanceof Table table) {
        doubts.addAll(inputs.once(table, OfTable.class, rows -> byColumn(table, rows)).doubts());
      }
    }
    return doubts;
  }

  /** One for each doubtful value of a table that its form has accepted. */
  public static List<Doubt> inEachRow(Table table, Entries entries) {
    List<Doubt> doubts = new ArrayList<>();
    List<Row> rows = new Inputs(entries).rows(table);
    table.columns().forEach(column -> about(column, rows, doubts::add));
    return doubts;
  }

  private static OfTable byColumn(Table table, List<Row> rows) {
    List<Doubt> doubts = new ArrayList<>();
    for (Field<?> column : table.columns()) {
      List<Doubt> first = new ArrayList<>();
      int others =
          about(
                  column,
                  rows,
                  doubt -> {
                    if (first.isEmpty()) {
                      first.add(doubt);
                    }
                  })
              - 1;
      first.forEach(
          doubt ->
              doubts.add(
                  others == 0
                      ? doubt
                      : new Doubt(
                          doubt.place, Labels.FORM.text("andMoreRows", doubt.reason, others))));
    }
    return new OfTable(doubts);
  }

  /** Gives how many it found. */
  private static int about(Field<?> field, List<? extends Values> rows, Consumer<Doubt> found) {
    if (!(field.kind() instanceof Amount amount) || rows.isEmpty()) {
      return 0;
    }
    int count = 0;
    Column column = rows.get(0).cells.column(field);
    for (int row = 0, size = rows.size(); row < size; row++) {
      Figure value = column.read(row, amount);
      // Only money is doubted for its spelling, and fetching a text takes time.
      Optional<Text> why =
          value == null
              ? Optional.empty()
              : amount.doubt(value.value(), amount.unit().isMoney() ? column.text(row) : "");
      if (why.isPresent()) {
        found.accept(new Doubt(rows.get(row).place(field), why.get()));
        count++;
      }
    }
    return count;
  }
}
