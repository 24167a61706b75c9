package org.ratedocket.application.comparison;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.comparison.RowPair;
import org.ratedocket.domain.comparison.Sameness;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Table;

/** Lays two sets of entries side by side. */
public final class InputMoves {
  private static final Wording WORDING = Wording.READER;

  private InputMoves() {}

  static Compared between(Form form, Entries before, Entries after) {
    List<Move> values = new ArrayList<>();
    List<Compared.Rows> tables = new ArrayList<>();
    for (Item item : form.items()) {
      if (item instanceof Field<?> field) {
        values.add(field(field, before.fields(), after.fields()));
      } else if (item instanceof Table table) {
        List<Map<String, Entry>> earlier = before.rows(table.name());
        List<Map<String, Entry>> later = after.rows(table.name());
        List<RowPair> pairs =
            RowPair.match(table, earlier, later).stream().filter(pair -> !pair.same()).toList();
        tables.add(table(table, before, after, pairs, number -> later.get(number - 1)));
      }
    }
    return new Compared(
        values.stream().filter(Move::isChanged).toList(),
        tables.stream().filter(Compared.Rows::differs).toList());
  }

  /** A field among fields, or a column among a row's cells. */
  public static Move field(Field<?> field, Map<String, Entry> before, Map<String, Entry> after) {
    return move(field, column(field), before, after);
  }

  /**
   * These rows of a table, leaving out the optional columns that none of them fills.
   *
   * @param later gives a row of {@code after} by its number
   */
  public static Compared.Rows table(
      Table table,
      Entries before,
      Entries after,
      List<RowPair> pairs,
      IntFunction<Map<String, Entry>> later) {
    record Cells(RowPair pair, Map<String, Entry> before, Map<String, Entry> after) {}
    List<Map<String, Entry>> earlier = before.rows(table.name());
    List<Cells> rows =
        pairs.stream()
            .map(
                pair ->
                    new Cells(
                        pair,
                        pair.before() == null ? Map.of() : earlier.get(pair.before() - 1),
                        pair.after() == null ? Map.of() : later.apply(pair.after())))
            .toList();
    List<Field<?>> fields =
        table.columns().stream()
            .filter(
                field ->
                    field.required()
                        || rows.stream()
                            .anyMatch(
                                row ->
                                    row.before().containsKey(field.name())
                                        || row.after().containsKey(field.name())))
            .toList();
    List<Report.Column> columns = fields.stream().map(InputMoves::column).toList();
    return new Compared.Rows(
        table.name(),
        WORDING.say(table.label()),
        columns,
        before.has(table.name()) ? earlier.size() : null,
        after.has(table.name()) ? after.rows(table.name()).size() : null,
        rows.stream()
            .map(
                row ->
                    new Compared.Row(
                        name(table, row.pair().after() == null ? row.before() : row.after()),
                        row.pair().before(),
                        row.pair().after(),
                        IntStream.range(0, fields.size())
                            .mapToObj(
                                at ->
                                    move(
                                        fields.get(at), columns.get(at), row.before(), row.after()))
                            .toList()))
            .toList());
  }

  /** What tells the row from the others; empty if its table names no rows. */
  public static String name(Table table, Map<String, Entry> cells) {
    return table.namedBy().stream()
        .flatMap(
            column ->
                Stream.ofNullable(cells.get(column.name()))
                    .map(entry -> WORDING.say(column.shown(entry.text()))))
        .collect(joining(", "));
  }

  private static Move move(
      Field<?> field, Report.Column column, Map<String, Entry> before, Map<String, Entry> after) {
    return new Move(
        field.name(),
        column,
        value(field, column, before.get(field.name())),
        value(field, column, after.get(field.name())));
  }

  private static Report.Column column(Field<?> field) {
    Report.Type type =
        field.kind() instanceof Amount
            ? Report.Type.NUMBER
            : field.kind() instanceof Kind.Flag ? Report.Type.FLAG : Report.Type.TEXT;
    return new Report.Column(field.name(), WORDING.say(field.label()), type, WORDING.unit(field));
  }

  /** A number that today's limits refuse is still compared, as text. */
  private static Report.@Nullable Value value(
      Field<?> field, Report.Column column, @Nullable Entry entry) {
    if (entry == null || entry.text().isBlank()) {
      return null;
    }
    Object shown = field.shown(entry.text());
    boolean unreadable = column.type() == Report.Type.NUMBER && !(shown instanceof Figure);
    return new Report.Value(
        column.name(),
        column.label(),
        unreadable ? Report.Type.TEXT : column.type(),
        Sameness.spelt(field, entry.text()),
        shown instanceof Figure figure ? WORDING.number(figure) : WORDING.say(shown),
        column.unit(),
        null);
  }
}
