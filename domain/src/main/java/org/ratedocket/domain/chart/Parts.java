package org.ratedocket.domain.chart;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/** What a figure is made up of. The parts must add up to the whole; any may be negative. */
public record Parts(
    Text title, @Nullable Table table, Field<Figure> whole, List<Field<Figure>> parts)
    implements Chart {

  public static Parts of(Text title, Field<Figure> whole, List<Field<Figure>> parts) {
    return new Parts(title, null, whole, parts);
  }

  /** The whole and its parts are columns of this table. */
  public Parts inEachRowOf(Table rows) {
    return new Parts(title, rows, whole, parts);
  }

  @Override
  public List<Field<Figure>> figures() {
    return Stream.concat(parts.stream(), Stream.of(whole)).toList();
  }
}
