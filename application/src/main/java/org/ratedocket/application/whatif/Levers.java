package org.ratedocket.application.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Spelling;
import org.ratedocket.domain.text.Texts;

/** What can be set in one case. A parameter counts only if the formula looked it up. */
public record Levers(Calculator calculator, Entries entries, List<Lever.Statutory> parameters) {
  static final Texts LABELS = Texts.beside(Levers.class);

  /** A longer table is listed by its columns only. Each of its cells can still be named. */
  public static final int MOST_ROWS_LISTED = 40;

  private static final Pattern IN_TABLE = Pattern.compile("([^/]+)/(all|[1-9]\\d{0,8})/([^/]+)");

  static Levers of(Outcome outcome, Entries entries) {
    return new Levers(
        outcome.calculator(),
        entries,
        outcome.calculator().parameters().stream()
            .map(parameter -> new Lever.Statutory(parameter, outcome.valuesUsed(parameter)))
            .filter(lever -> !lever.used().isEmpty())
            .toList());
  }

  /** Whether it is about the question, and not about the inputs that the question led to. */
  public static boolean isOwn(Fault fault) {
    return fault.cause().bundle().equals(LABELS.bundle());
  }

  /** Inputs in the order of the form, and then the parameters. */
  public List<Lever> listed() {
    return Stream.concat(
            calculator.form().items().stream().flatMap(item -> of(item).stream()),
            parameters.stream())
        .toList();
  }

  /** A table's columns come before its cells. What names a row is not listed. */
  public List<Lever> of(Item item) {
    if (item instanceof Field<?> field) {
      return List.of(field(field));
    }
    Table table = (Table) item;
    List<Map<String, Entry>> rows = entries.rows(table.name());
    List<Field<?>> columns =
        table.columns().stream()
            .filter(column -> !table.namedBy().contains(column))
            .filter(column -> column.unit().isPresent())
            .filter(column -> rows.stream().anyMatch(row -> row.containsKey(column.name())))
            .toList();
    List<Lever> levers = new ArrayList<>();
    if (rows.size() > 1) {
      columns.forEach(column -> levers.add(new Lever.Column(table, column)));
    }
    for (int row = 1; rows.size() <= MOST_ROWS_LISTED && row <= rows.size(); row++) {
      for (Field<?> column : columns) {
        if (rows.get(row - 1).containsKey(column.name())) {
          levers.add(cell(table, row, column));
        }
      }
    }
    return levers;
  }

  /** Refuses an id that names nothing in this case. */
  public Lever named(String id) {
    return find(id)
        .orElseThrow(
            () -> {
              boolean idle =
                  calculator.parameters().stream()
                      .anyMatch(parameter -> id.equals(Lever.Statutory.PREFIX + parameter.name()));
              return new Refusal(
                  Place.of(id),
                  idle
                      ? LABELS.text("idleParameter", id)
                      : Spelling.nearest(id, listed().stream().map(Lever::id).toList())
                          .map(near -> LABELS.text("unknownLeverNear", id, near))
                          .orElseGet(() -> LABELS.text("unknownLever", id)));
            });
  }

  private Optional<? extends Lever> find(String id) {
    Matcher parts = IN_TABLE.matcher(id);
    if (id.startsWith(Lever.Statutory.PREFIX)) {
      return parameters.stream().filter(lever -> lever.id().equals(id)).findFirst();
    } else if (!parts.matches()) {
      return calculator
          .form()
          .item(id)
          .filter(Field.class::isInstance)
          .map(item -> field((Field<?>) item));
    }
    return calculator
        .form()
        .table(parts.group(1))
        .flatMap(
            table ->
                table
                    .column(parts.group(3))
                    .flatMap(column -> inTable(table, parts.group(2), column)));
  }

  private Optional<Lever> inTable(Table table, String row, Field<?> column) {
    if (row.equals("all")) {
      return column.unit().map(unit -> new Lever.Column(table, column));
    }
    int number = Integer.parseInt(row);
    return number > entries.rows(table.name()).size()
        ? Optional.empty()
        : Optional.of(cell(table, number, column));
  }

  private Lever field(Field<?> field) {
    return new Lever.Input(field.place(), field.label(), field, present(field, entries.fields()));
  }

  private Lever cell(Table table, int row, Field<?> column) {
    Map<String, Entry> cells = entries.rows(table.name()).get(row - 1);
    List<Object> name =
        table.namedBy().stream()
            .flatMap(naming -> present(naming, cells).map(naming::shown).stream())
            .toList();
    return new Lever.Input(
        new Place(table.name(), row, column.name()),
        LABELS.text(
            "cell", table.label(), name.isEmpty() ? LABELS.text("row", row) : name, column.label()),
        column,
        present(column, cells));
  }

  private static <T> Optional<String> present(Field<T> field, Map<String, Entry> values) {
    return Optional.ofNullable(values.get(field.name()))
        .filter(entry -> !entry.text().isBlank())
        .map(entry -> field.tidy(entry.text()))
        .or(() -> Optional.ofNullable(field.fallback()).map(field.kind()::write));
  }
}
