package org.ratedocket.domain.chart;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/**
 * Figures compared by their size.
 *
 * @param cap what they may not exceed
 * @param ranked whether the rows are ordered by the first value, largest first
 */
public record Bars(
    Text title,
    @Nullable Table table,
    List<Field<Figure>> values,
    @Nullable Field<Figure> cap,
    boolean ranked)
    implements Chart {

  public static Bars of(Text title, List<Field<Figure>> values) {
    return new Bars(title, null, values, null, false);
  }

  /** The values and their cap are columns of this table. */
  public Bars inEachRowOf(Table rows) {
    return new Bars(title, rows, values, cap, ranked);
  }

  public Bars against(Field<Figure> most) {
    return new Bars(title, table, values, most, ranked);
  }

  public Bars largestFirst() {
    return new Bars(title, table, values, cap, true);
  }

  @Override
  public List<Field<Figure>> figures() {
    return Stream.concat(values.stream(), Stream.ofNullable(cap)).toList();
  }
}
