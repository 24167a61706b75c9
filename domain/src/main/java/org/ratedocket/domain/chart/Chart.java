package org.ratedocket.domain.chart;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/** A picture of some of a calculator's results. It only names them, and makes no figure. */
public sealed interface Chart permits Parts, Bars, Band, Timeline {
  Text title();

  /** Says how to read it. */
  default Text caption() {
    return title().part("help");
  }

  /** The result table whose rows it shows, or null if it shows single results. */
  @Nullable Table table();

  /** What is drawn, all against one scale. */
  List<Field<Figure>> figures();

  /** All that it reads from a row, or from the single results if it has no table. */
  default List<Field<?>> columns() {
    Table table = table();
    Stream<Field<?>> naming = table == null ? Stream.empty() : table.namedBy().stream();
    return Stream.concat(naming, figures().stream()).toList();
  }

  /** The single results that it reads besides its table. */
  default List<? extends Field<?>> singles() {
    return List.of();
  }

  /** Fails if it names anything but these results, or puts two units on one scale. */
  default void requireAmong(List<Item> results) {
    Table table = table();
    boolean declared =
        table == null
            ? results.containsAll(columns())
            : results.contains(table) && table.columns().containsAll(columns());
    if (!declared || !results.containsAll(singles())) {
      throw new IllegalStateException(title().key() + " shows something that is not a result");
    }
    if (figures().stream().map(Field::unit).distinct().count() != 1) {
      throw new IllegalStateException(title().key() + " needs figures of one unit");
    }
  }
}
