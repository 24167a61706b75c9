package org.ratedocket.domain.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/**
 * For each row, a figure and the range around it.
 *
 * @param overall names a last row, for which the same three fields are single results
 */
public record Band(
    Text title,
    Table table,
    Field<Figure> low,
    Field<Figure> middle,
    Field<Figure> high,
    @Nullable Text overall)
    implements Chart {

  public static Band of(
      Text title, Table table, Field<Figure> low, Field<Figure> middle, Field<Figure> high) {
    return new Band(title, table, low, middle, high, null);
  }

  public Band withOverall(Text name) {
    return new Band(title, table, low, middle, high, name);
  }

  @Override
  public List<Field<Figure>> figures() {
    return List.of(low, middle, high);
  }

  @Override
  public List<Field<Figure>> singles() {
    return overall == null ? List.of() : figures();
  }
}
