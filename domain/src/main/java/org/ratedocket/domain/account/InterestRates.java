package org.ratedocket.domain.account;

import static java.util.Objects.requireNonNull;

import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.text.Text;

/** The yearly rates of late interest, which the authority keeps as reference data. */
public final class InterestRates {
  private static final Terms TERMS = Terms.beside(InterestRates.class);
  private static final Field<Year> YEAR = TERMS.year("year");
  private static final Field<Figure> RATE =
      TERMS.amount("rate", Amount.in(Unit.PERCENT).atMost("100").usually("2", "25"));

  public static final Dataset DATASET =
      Dataset.of("late-interest-rates", TERMS.table("lateInterestRates", YEAR, RATE).keyedBy(YEAR));

  private InterestRates() {}

  public static Text missing(Year year) {
    return TERMS.text("noRate", year, DATASET.label());
  }

  public static Map<Year, Figure> of(List<Map<String, Entry>> rows) {
    return rows.stream().collect(Collectors.toMap(row -> read(row, YEAR), row -> read(row, RATE)));
  }

  private static <T> T read(Map<String, Entry> row, Field<T> column) {
    return column.kind().read(requireNonNull(row.get(column.name())).text());
  }
}
