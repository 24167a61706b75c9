package org.ratedocket.domain.geography;

import java.util.List;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;

/** The table in which zones are given, to a calculator or as reference data. */
public final class ZoneTable {
  static final Terms TERMS = Terms.beside(ZoneTable.class);

  public static final Field<String> ZONE = TERMS.words("zone");
  public static final Field<Outline> OUTLINE =
      TERMS.field("outline", new Kind.Code<>(Outline::read, Outline::summary));

  /** A zone has a row for each of its regions. */
  public static final Table ZONES = TERMS.table("zones", ZONE, OUTLINE).namedBy(ZONE);

  private ZoneTable() {}

  public static Atlas atlas(List<Row> rows) {
    return new Atlas(
        rows.stream().map(row -> new Atlas.Region(row.get(ZONE), row.get(OUTLINE))).toList());
  }
}
