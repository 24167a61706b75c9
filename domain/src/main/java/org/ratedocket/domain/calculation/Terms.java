package org.ratedocket.domain.calculation;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Choice;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Series;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;
import org.threeten.extra.YearQuarter;

/**
 * Declares the terms of one regime. Each name is also the key of its label in the {@code
 * labels.properties} beside the regime's package.
 */
public record Terms(Texts labels) {
  public static Terms beside(Class<?> regime) {
    return new Terms(Texts.beside(regime));
  }

  public Text text(String key, Object... arguments) {
    return labels.text(key, arguments);
  }

  /** Named by the key {@code law.<id>}. */
  public Law law(String id) {
    return new Law(id, text("law." + id));
  }

  /** Named by the key {@code rule.<id>}. */
  public Rule rule(String id, String inForceFrom) {
    return new Rule(id, text("rule." + id), LocalDate.parse(inForceFrom), null);
  }

  /** Worded by the key {@code reading.<id>} with its parts passage, meaning and why. */
  public Reading reading(String id, Citation citation) {
    return new Reading(id, text("reading." + id), citation);
  }

  /** Named by the key {@code parameter.<name>}; give its values with {@link Parameter#from}. */
  public Parameter parameter(String name, Unit unit) {
    return new Parameter(name, text("parameter." + name), unit, List.of());
  }

  public Field<Figure> amount(String name, Unit unit) {
    return field(name, Amount.in(unit));
  }

  public Field<Figure> amount(String name, Amount amount) {
    return field(name, amount);
  }

  public Field<String> words(String name) {
    return field(name, new Kind.Words());
  }

  public Field<String> prose(String name) {
    return field(name, new Kind.Words(true));
  }

  public Field<Boolean> flag(String name) {
    return field(name, new Kind.Flag());
  }

  public Field<LocalDate> day(String name) {
    return field(name, Calendar.DAY);
  }

  public Field<YearMonth> month(String name) {
    return field(name, Calendar.MONTH);
  }

  public Field<YearQuarter> quarter(String name) {
    return field(name, Calendar.QUARTER);
  }

  public Field<Year> year(String name) {
    return field(name, Calendar.YEAR);
  }

  /** Each option is labelled by the key {@code <name>.<code>}. */
  public <E extends Enum<E>> Field<E> choice(String name, E[] options) {
    return field(name, new Choice<>(List.of(options), text(name)));
  }

  public <T> Field<T> field(String name, Kind<T> kind) {
    return new Field<>(name, text(name), kind, true, null, null);
  }

  public Table table(String name, Field<?>... columns) {
    return Table.of(name, text(name), columns);
  }

  public Table series(String name, Amount amount) {
    return Series.table(name, text(name), amount);
  }

  /** Titled by the key {@code <id>}, and described by {@code <id>.help}. */
  public Declaration calculator(String id) {
    return new Declaration(id, this);
  }
}
