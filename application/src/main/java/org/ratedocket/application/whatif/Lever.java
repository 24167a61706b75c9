package org.ratedocket.application.whatif;

import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/** Something that a what-if can set. */
public sealed interface Lever {
  /** {@code name}, {@code table/row/column}, {@code table/all/column} or {@code parameter:name}. */
  String id();

  Text label();

  /** How its value is read. */
  Kind<?> kind();

  /** Its value as the case stands; empty if it has none, or several. */
  Optional<String> present();

  default Optional<Amount> amount() {
    return kind() instanceof Amount amount ? Optional.of(amount) : Optional.empty();
  }

  /** A value of it as an argument of a message. */
  default Object shown(String value) {
    return new Field<>(id(), label(), kind(), false, null, null).shown(value);
  }

  /** A field, or one cell of a table. A field that has a reading chooses among readings. */
  record Input(Place place, Text label, Field<?> field, Optional<String> present) implements Lever {
    @Override
    public String id() {
      return id(place);
    }

    public static String id(Place place) {
      return place.row() == 0
          ? place.input()
          : place.input() + "/" + place.row() + "/" + place.column();
    }

    @Override
    public Kind<?> kind() {
      return field.kind();
    }
  }

  /** Every row of a column of numbers, changed by so many percent. */
  record Column(Table table, Field<?> column) implements Lever {
    @Override
    public String id() {
      return table.name() + "/all/" + column.name();
    }

    @Override
    public Text label() {
      return table.isSeries()
          ? Levers.LABELS.text("series", table.label())
          : Levers.LABELS.text("column", table.label(), column.label());
    }

    @Override
    public Amount kind() {
      return Amount.in(Unit.PERCENT).atLeast("-100");
    }

    @Override
    public Optional<String> present() {
      return Optional.of("0");
    }
  }

  /**
   * A number that the law fixes.
   *
   * @param used the values that the case drew on
   */
  record Statutory(Parameter parameter, List<Rational> used) implements Lever {
    static final String PREFIX = "parameter:";

    /** A parameter may count days or years to go through, so it cannot be left unbounded. */
    private static final Rational REACH = Rational.of(100);

    @Override
    public String id() {
      return PREFIX + parameter.name();
    }

    @Override
    public Text label() {
      return parameter.label();
    }

    @Override
    public Amount kind() {
      List<Rational> values = parameter.values().stream().map(Parameter.Dated::value).toList();
      Rational most =
          values.stream()
              .map(Rational::abs)
              .reduce(Rational.ONE, (a, b) -> a.compareTo(b) < 0 ? b : a)
              .times(REACH);
      boolean signed =
          parameter.unit().equals(Unit.PERCENT)
              || values.stream().anyMatch(value -> value.signum() < 0);
      return new Amount(
          parameter.unit(), signed ? most.negate() : Rational.ZERO, false, most, false, null);
    }

    @Override
    public Optional<String> present() {
      return used.size() == 1 ? Optional.of(used.get(0).toString()) : Optional.empty();
    }
  }
}
