package org.ratedocket.application.whatif;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Text;

/** A case with some things supposed otherwise. It is a value: the case itself never changes. */
public record Scenario(Levers levers, List<Change> changes) {
  private static final Rational HUNDRED = Rational.of(100);

  /** Takes values by the ids of their levers, and refuses all faulty ones at once. */
  static Scenario read(Levers levers, Map<String, String> typed) {
    Faults faults = new Faults();
    List<Change> changes = new ArrayList<>();
    typed.forEach(
        (id, text) -> faults.collect(() -> changes.add(Change.read(levers.named(id), text))));
    faults.refuseIfAny();
    return new Scenario(levers, List.copyOf(changes));
  }

  /** In place of any earlier change of that lever. */
  public Scenario with(Change change) {
    return new Scenario(
        levers,
        Stream.concat(
                changes.stream().filter(other -> !other.lever().id().equals(change.lever().id())),
                Stream.of(change))
            .toList());
  }

  /**
   * The same, with its inputs taken as given, so that a column moves the cells that were set too.
   */
  Scenario settled() {
    return new Scenario(
        new Levers(levers.calculator(), entries(), levers.parameters()),
        changes.stream().filter(change -> change.lever() instanceof Lever.Statutory).toList());
  }

  /** A lever's number in this scenario; empty if it has none. */
  Optional<Rational> number(Lever lever) {
    Optional<String> set =
        changes.stream()
            .filter(change -> change.lever().id().equals(lever.id()))
            .map(Change::value)
            .findFirst();
    Optional<String> text =
        set.or(
            () ->
                lever instanceof Lever.Input input && input.place().row() > 0
                    ? Optional.ofNullable(
                            entries()
                                .rows(input.place().input())
                                .get(input.place().row() - 1)
                                .get(input.field().name()))
                        .map(entry -> input.field().tidy(entry.text()))
                    : lever.present());
    return lever.amount().flatMap(amount -> text.map(Rational::of));
  }

  /** A cell that is set keeps that value, whatever is done to its column. */
  public Entries entries() {
    Entries entries = levers.entries();
    for (Change change : changes) {
      if (change.lever() instanceof Lever.Column column) {
        entries =
            scaled(entries, column, Rational.ONE.plus(Rational.of(change.value()).over(HUNDRED)));
      }
    }
    for (Change change : changes) {
      if (change.lever() instanceof Lever.Input input) {
        entries = set(entries, input, Entry.typed(change.value()));
      }
    }
    return entries;
  }

  /** The outcome, whose first finding says that it is a what-if. */
  public Outcome calculate(Budget budget) {
    Map<String, Rational> supposed = new HashMap<>();
    List<Text> labels = new ArrayList<>();
    for (Change change : changes) {
      if (change.lever() instanceof Lever.Statutory statutory) {
        supposed.put(statutory.parameter().name(), Rational.of(change.value()));
        labels.add(statutory.label());
      }
    }
    try {
      return budget.run(() -> levers.calculator().supposing(supposed).calculate(entries()));
    } catch (ArithmeticException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException
        | DateTimeException e) {
      // Formulas check their inputs, but trust the law: half a day or no months at all break them.
      if (supposed.isEmpty()) {
        throw e;
      }
      throw new Refusal(null, Levers.LABELS.text("unworkable", labels));
    }
  }

  /** Empty if that number cannot be calculated with. Refuses only when time has run out. */
  Optional<Outcome> trying(Lever lever, Rational number, Budget budget) {
    try {
      return Optional.of(with(Change.read(lever, number.toString())).calculate(budget));
    } catch (Refusal refusal) {
      if (budget.isSpent()) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  private static Entries set(Entries entries, Lever.Input input, Entry entry) {
    Place place = input.place();
    if (place.row() == 0) {
      return entries.with(place.input(), entry);
    }
    List<Map<String, Entry>> rows = new ArrayList<>(entries.rows(place.input()));
    rows.set(place.row() - 1, withCell(rows.get(place.row() - 1), input.field(), entry));
    return entries.with(place.input(), rows);
  }

  /** Counts, such as calls or seats, are rounded to stay whole. */
  private static Entries scaled(Entries entries, Lever.Column lever, Rational factor) {
    Field<?> column = lever.column();
    Amount amount = (Amount) column.kind();
    List<Map<String, Entry>> rows = new ArrayList<>(entries.rows(lever.table().name()));
    rows.replaceAll(
        row -> {
          Entry entry = row.get(column.name());
          if (entry == null || entry.text().isBlank()) {
            return row;
          }
          Rational value = amount.read(entry.text().strip()).value().times(factor);
          BigDecimal written =
              amount.wholeOnly() ? value.rounded(0, RoundingMode.HALF_UP) : value.decimal();
          return withCell(row, column, Entry.typed(written.toPlainString()));
        });
    return rows.isEmpty() ? entries : entries.with(lever.table().name(), rows);
  }

  private static Map<String, Entry> withCell(Map<String, Entry> row, Field<?> column, Entry entry) {
    Map<String, Entry> cells = new LinkedHashMap<>(row);
    cells.put(column.name(), entry);
    return cells;
  }
}
