package org.ratedocket.domain.adjustment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.comparison.Sameness;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Texts;

/**
 * The rules that adjustments keep. The figures must calculate after each one, since the waterfall
 * needs every stage; inputs that can only change together are therefore one adjustment.
 *
 * @param made the amendments of each adjustment in force, earliest first
 */
public record Amending(
    Calculator calculator, Field<?> period, Entries filed, List<List<Amendment>> made) {
  public static final int MOST_AMENDMENTS = 200;
  public static final Place AMENDMENTS = Place.of("amendments");

  static final Texts LABELS = Texts.beside(Amending.class);

  /** The inputs as they now stand. */
  public Amended current() {
    return after(made);
  }

  /**
   * The amendments of a further adjustment, each value in its stored spelling.
   *
   * @throws Refusal if one has no place or changes nothing, or the figures then do not calculate
   */
  public List<Amendment> accept(List<Amendment> typed) {
    if (typed.isEmpty()) {
      throw new Refusal(AMENDMENTS, LABELS.text("noAmendment"));
    } else if (typed.size() > MOST_AMENDMENTS) {
      throw new Refusal(AMENDMENTS, LABELS.text("tooMany", MOST_AMENDMENTS));
    }
    Amended inputs = current();
    List<Amendment> accepted = new ArrayList<>();
    Set<Place> set = new HashSet<>();
    for (Amendment amendment : typed) {
      Amendment tidy = tidy(amendment, inputs);
      if (tidy.kind() == Amendment.Kind.SET && !set.add(tidy.place())) {
        throw new Refusal(tidy.place(), LABELS.text("setTwice"));
      }
      inputs = inputs.with(tidy);
      accepted.add(tidy);
    }
    calculator.calculate(inputs.entries());
    return accepted;
  }

  /** A later adjustment that cannot stand without an earlier one, by its number, and why. */
  public record Dependant(int number, List<Fault> faults) {}

  /** The first adjustment that stands in the way of taking back the one of this number. */
  public Optional<Dependant> dependant(int number) {
    Amended inputs = after(made.subList(0, number - 1));
    Map<String, Integer> kept = new HashMap<>();
    for (Amendment amendment : made.get(number - 1)) {
      if (amendment.kind() == Amendment.Kind.ADD_ROW) {
        kept.put(amendment.place().input(), inputs.lastRow(amendment.place().input()));
      }
    }
    for (int later = number + 1; later <= made.size(); later++) {
      // Added rows would move up, and the amendment would then be to another row or to none.
      List<Fault> faults =
          made.get(later - 1).stream()
              .map(Amendment::place)
              .filter(place -> place.row() > kept.getOrDefault(place.input(), Integer.MAX_VALUE))
              .map(place -> new Fault(place, LABELS.text("restsOnAddedRow")))
              .toList();
      if (faults.isEmpty()) {
        inputs = inputs.with(made.get(later - 1));
        faults = calculator.faults(inputs.entries());
      }
      if (!faults.isEmpty()) {
        return Optional.of(new Dependant(later, faults));
      }
    }
    return Optional.empty();
  }

  private Amended after(List<List<Amendment>> adjustments) {
    return Amended.from(filed).with(adjustments.stream().flatMap(List::stream).toList());
  }

  private Amendment tidy(Amendment amendment, Amended inputs) {
    Place place = amendment.place();
    Form form = calculator.form();
    form.requireKnownNames(Entries.NONE, Set.of(place.input()));
    Item item = form.item(place.input()).orElseThrow();
    if (item instanceof Field<?> field) {
      if (field.name().equals(period.name())) {
        throw new Refusal(field.place(), LABELS.text("periodIsFixed"));
      } else if (amendment.kind() != Amendment.Kind.SET || !place.equals(field.place())) {
        throw new Refusal(field.place(), LABELS.text("notATable"));
      }
      return set(field, amendment, inputs);
    }
    Table table = (Table) item;
    String column = place.column();
    return switch (amendment.kind()) {
      case SET -> {
        if (column == null || place.row() == 0) {
          throw new Refusal(table.place(), LABELS.text("cellNeeded"));
        }
        inputs.requireRow(place);
        yield set(column(table, column), amendment, inputs);
      }
      case REMOVE_ROW -> {
        if (column != null) {
          throw new Refusal(table.place(), LABELS.text("wholeRow"));
        }
        yield Amendment.removeRow(table.name(), place.row());
      }
      case ADD_ROW -> {
        Map<String, String> cells = new TreeMap<>();
        amendment
            .cells()
            .forEach((name, text) -> cells.put(name, spelt(column(table, name), text)));
        cells.values().removeIf(String::isEmpty);
        if (!place.equals(table.place())) {
          throw new Refusal(table.place(), LABELS.text("addedAtEnd"));
        } else if (cells.isEmpty()) {
          throw new Refusal(table.place(), LABELS.text("emptyRow"));
        }
        yield Amendment.addRow(table.name(), Collections.unmodifiableMap(cells));
      }
    };
  }

  private static Amendment set(Field<?> field, Amendment amendment, Amended inputs) {
    String value = spelt(field, amendment.value());
    if (Sameness.same(field, inputs.text(amendment.place()).orElse(""), value)) {
      throw new Refusal(amendment.place(), LABELS.text("unchanged"));
    }
    return Amendment.set(amendment.place(), value);
  }

  private static String spelt(Field<?> field, String typed) {
    String text = Writing.tidy(typed);
    return text.isEmpty() ? "" : field.tidy(text);
  }

  private static Field<?> column(Table table, String name) {
    return table
        .column(name)
        .orElseThrow(
            () ->
                new Refusal(
                    table.place(),
                    LABELS.text(
                        "noSuchColumn", name, table.columns().stream().map(Field::name).toList())));
  }
}
