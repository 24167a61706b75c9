package org.ratedocket.domain.calculation;

import java.util.List;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** A row of results whose figures are exact, but have no history. */
final class BulkRow extends Results {
  private final Table table;
  private final Worksheet sheet;

  BulkRow(Table table, Item[] columns, Worksheet sheet) {
    super(columns, List.of());
    this.table = table;
    this.sheet = sheet;
  }

  Table table() {
    return table;
  }

  /** The worksheet keeps the readings, so that the outcome still names them all. */
  @Override
  Figure named(Field<Figure> field, Figure figure, Citation citation, Reading[] readings) {
    sheet.restsOn(figure.readings());
    sheet.restsOn(readings);
    return figure.unexplained(field.label(), citation);
  }
}
