package org.ratedocket.web.workbook;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;

/** One table of inputs with all its rows, whether the calculation selected them or not. */
record InputTableSheet(Table table, List<Map<String, Entry>> rows, InputCells inputs) {
  /** Gives its first cell. */
  Address write(Book book) {
    List<Field<?>> columns =
        table.columns().stream()
            .filter(column -> rows.stream().anyMatch(row -> row.containsKey(column.name())))
            .toList();
    List<String> formats = columns.stream().map(this::format).toList();
    boolean sourced =
        rows.stream().flatMap(row -> row.values().stream()).anyMatch(entry -> entry.cell() != null);
    Tab tab = sheet(book, columns, sourced);
    Address first = tab.coming(0);
    for (int row = 0; row < rows.size(); row++) {
      Line line = tab.line();
      List<String> source = List.of();
      for (int i = 0; i < columns.size(); i++) {
        Field<?> column = columns.get(i);
        Step step = inputs.step(new Place(table.name(), row + 1, column.name()));
        inputs.write(line, column, rows.get(row).get(column.name()), step, formats.get(i));
        source = source.isEmpty() && step != null ? step.notes() : source;
      }
      if (sourced) {
        line.text(String.join(" ", source), Look.QUIET);
      }
    }
    for (int i = 0; i < columns.size(); i++) {
      Limits.apply(tab, columns.get(i), first.inColumn(i), tab.last(i));
    }
    inputs.watch(first, tab.last(columns.size()));
    return first;
  }

  private Tab sheet(Book book, List<Field<?>> columns, boolean sourced) {
    Columns layout = new Columns();
    for (Field<?> column : columns) {
      layout.add(
          Book.WORDING.say(column.label()), Book.WORDING.unit(column), column.unit().isPresent());
    }
    if (sourced) {
      layout.addWide(Book.word("source"));
    }
    return layout.sheet(
        book, Book.WORDING.say(table.label()), Book.word("table.holds"), Book.word("table.about"));
  }

  /** That of the entry with the most decimals, or else of the longest. */
  private String format(Field<?> column) {
    return rows.stream()
        .flatMap(row -> Stream.ofNullable(row.get(column.name())))
        .map(entry -> column.shown(entry.text()))
        .flatMap(shown -> shown instanceof Figure figure ? Stream.of(figure) : Stream.empty())
        .map(Figure::magnitude)
        .max(
            Comparator.comparing((Figure figure) -> figure.decimal().scale())
                .thenComparing(Comparator.naturalOrder()))
        .map(figure -> Styles.like(Book.WORDING.say(figure.decimal())))
        .orElse(Styles.GENERAL);
  }
}
