package org.ratedocket.web.workbook;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;

/** Entries as cells. One is marked as an input only if a formula reads it. */
final class InputCells {
  private final Cells cells;
  private final Map<Place, Step> steps = new LinkedHashMap<>();
  private final Set<Integer> live;
  private final List<String> counts = new ArrayList<>();
  private int numbers;

  InputCells(Report report, Cells cells) {
    this.cells = cells;
    this.live = Branches.inFormulas(report);
    for (Step step : report.steps()) {
      Optional.ofNullable(step.place()).ifPresent(place -> steps.put(place, step));
    }
  }

  /** Null if the explanation does not use that entry. */
  @Nullable Step step(Place place) {
    return steps.get(place);
  }

  /** The explanation's inputs that have no cell yet. */
  List<Step> unplaced() {
    return steps.values().stream().filter(step -> !cells.has(step)).toList();
  }

  /** {@code columnFormat} is null for a value that stands alone. */
  void write(
      Line line,
      Field<?> field,
      @Nullable Entry entry,
      @Nullable Step step,
      @Nullable String columnFormat) {
    if (step != null) {
      write(line, step, requireNonNullElse(columnFormat, Styles.of(step)));
    } else if (entry == null) {
      line.blank(1);
    } else if (field.shown(entry.text()) instanceof Figure figure) {
      numbers++;
      line.number(
          figure.decimal().doubleValue(),
          Look.FROZEN,
          requireNonNullElse(columnFormat, Styles.like(Book.WORDING.number(figure))));
    } else {
      line.text(Book.WORDING.say(field.shown(entry.text())), Look.FROZEN, columnFormat == null);
    }
  }

  void write(Line line, Step step, String format) {
    numbers++;
    cells.put(step, line.next());
    line.number(Cells.value(step), live.contains(step.id()) ? Look.INPUT : Look.FROZEN, format);
  }

  /** Every range that holds entries is named here once. */
  void watch(Address first, Address last) {
    counts.add("COUNT(" + first.to(last, "") + ")");
  }

  /** A formula for how many numbers were emptied, which a spreadsheet would take for zero. */
  String missing() {
    return numbers + "-" + String.join("-", counts);
  }
}
