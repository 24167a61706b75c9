package org.ratedocket.domain.regime.airnavigation;

import static org.ratedocket.domain.regime.airnavigation.AirNavigation.TERMS;
import static org.ratedocket.domain.regime.airnavigation.Columns.DATE;
import static org.ratedocket.domain.regime.airnavigation.Columns.FROM;
import static org.ratedocket.domain.regime.airnavigation.Columns.TO;

import java.time.LocalDate;
import java.util.Optional;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.text.Text;

/**
 * One flight while it is priced: what was stated of it, the law of its day, and its line in the
 * bill. A flight's price never depends on another flight, so a list can be priced in any parts.
 */
public final class Flight {
  /** What flight plans give for an aerodrome that has no code. */
  private static final String UNLISTED_AERODROME = "ZZZZ";

  private final Row row;
  private final String id;
  private final Results line;
  private final Worksheet sheet;
  private final Remarks remarks;
  private final Optional<LocalDate> date;
  private final Rule rule;

  Flight(Row row, String id, Results line, Worksheet sheet, Remarks remarks) {
    this.row = row;
    this.id = id;
    this.line = line;
    this.sheet = sheet;
    this.remarks = remarks;
    this.date = row.find(DATE);
    this.rule = date.isPresent() ? sheet.ruleOn(date.get()) : sheet.rule();
  }

  public Row row() {
    return row;
  }

  public Results line() {
    return line;
  }

  public String id() {
    return id;
  }

  /** Refuses if the flight has none. */
  public LocalDate date() {
    return date.isPresent() ? date.get() : row.get(DATE);
  }

  public Rule rule() {
    return rule;
  }

  /** The parameter's value on the day of the flight, or of the case if the flight is undated. */
  public Figure get(Parameter parameter) {
    return date.isPresent() ? sheet.get(parameter, date.get()) : sheet.get(parameter);
  }

  /** Whether it is known to have landed where it took off. */
  public boolean isCircular() {
    return row.has(FROM)
        && row.has(TO)
        && row.get(FROM).equalsIgnoreCase(row.get(TO))
        && !row.get(FROM).equalsIgnoreCase(UNLISTED_AERODROME);
  }

  /** A charge of nothing, with its reason in words and the figures that the reason rests on. */
  public Figure exempt(Unit currency, Object reason, Citation citation, Figure... grounds) {
    Text why = TERMS.text("exempt", reason);
    note(why, citation);
    return Figure.zero(currency).because(why, grounds);
  }

  /** Flights with the same text share one finding, so the text should not name the flight. */
  public void warn(Text text, Citation citation) {
    remarks.add(Finding.warning(text).under(citation), row.place());
  }

  public void note(Text text, Citation citation) {
    remarks.add(Finding.note(text).under(citation), row.place());
  }

  /** For readings that decide how the flight is treated without entering its charge. */
  public void restsOn(Reading... readings) {
    sheet.restsOn(readings);
  }
}
