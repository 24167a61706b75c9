package org.ratedocket.domain.chart;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

/**
 * Columns of a table as lines over time.
 *
 * @param when a column of days, months, quarters or years
 * @param split a column for each of whose values there is a line
 * @param marks single results that name a time to point out
 */
public record Timeline(
    Text title,
    Table table,
    Field<?> when,
    List<Field<Figure>> figures,
    Lasting lasting,
    @Nullable Field<?> split,
    List<Field<?>> marks)
    implements Chart {

  /** How long a row's figures hold. All but a moment are drawn as steps. */
  public sealed interface Lasting {}

  /** They are measured once in their period. */
  public record Moment() implements Lasting {}

  /** Throughout their period. */
  public record Throughout() implements Lasting {}

  /** To the end of a later day. */
  public record Until(Field<LocalDate> lastDay) implements Lasting {}

  /** Between two times of their day, written 00:00 to 24:00. */
  public record Hours(Field<String> from, Field<String> until) implements Lasting {}

  public Timeline {
    if (!(when.kind() instanceof Calendar<?>)
        || marks.stream().anyMatch(mark -> !mark.kind().equals(when.kind()))) {
      throw new IllegalStateException(title.key() + " needs times, and all of one kind");
    }
  }

  public static Timeline of(Text title, Table table, Field<?> when, List<Field<Figure>> lines) {
    return new Timeline(title, table, when, lines, new Moment(), null, List.of());
  }

  public Timeline inSteps() {
    return lasting(new Throughout());
  }

  public Timeline inStepsUntil(Field<LocalDate> lastDay) {
    return lasting(new Until(lastDay));
  }

  public Timeline inStepsBetween(Field<String> from, Field<String> until) {
    return lasting(new Hours(from, until));
  }

  public Timeline splitBy(Field<?> column) {
    return new Timeline(title, table, when, figures, lasting, column, marks);
  }

  public Timeline marking(Field<?>... times) {
    return new Timeline(title, table, when, figures, lasting, split, List.of(times));
  }

  @Override
  public List<Field<?>> columns() {
    List<Field<?>> ends = List.of();
    if (lasting instanceof Until until) {
      ends = List.of(until.lastDay());
    } else if (lasting instanceof Hours hours) {
      ends = List.of(hours.from(), hours.until());
    }
    return Stream.of(List.of(when), ends, Stream.ofNullable(split).toList(), figures)
        .<Field<?>>flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Field<?>> singles() {
    return marks;
  }

  private Timeline lasting(Lasting span) {
    return new Timeline(title, table, when, figures, span, split, marks);
  }
}
