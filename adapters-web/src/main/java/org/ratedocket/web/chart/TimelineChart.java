package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.chart.Timeline;
import org.ratedocket.domain.form.Field;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;

/** Draws a timeline. A row or a value that is missing leaves a gap. */
record TimelineChart(
    Timeline chart, Source source, List<Dated> rows, TimeAxis time, ValueAxis values) {
  private static final int MOST_DAYS_NAMED = 7;

  record Dated(Interval interval, Datum row) {}

  /** Null if there is only one time, which makes no line. */
  static @Nullable Lines of(Timeline chart, Source source) {
    List<Dated> rows =
        source.rows().stream()
            .flatMap(row -> Interval.of(chart, row).map(when -> new Dated(when, row)).stream())
            .sorted(Comparator.comparing(dated -> dated.interval().start()))
            .toList();
    if (rows.stream().map(Dated::interval).distinct().count() < 2) {
      return null;
    }
    // Just short of the end, which belongs to the next period and would be labelled as that.
    LocalDateTime last =
        isStepped(chart)
            ? Collections.max(rows.stream().map(dated -> dated.interval().end()).toList())
                .minusSeconds(1)
            : rows.get(rows.size() - 1).interval().start();
    TimeAxis time = new TimeAxis(rows.get(0).interval().start(), last);
    // Measurements are read by how they move, which an axis from zero would flatten.
    List<BigDecimal> numbers = source.numbers();
    Scale reached =
        isStepped(chart)
            ? Scale.fromZero(numbers)
            : new Scale(Collections.min(numbers), Collections.max(numbers));
    return new TimelineChart(chart, source, rows, time, ValueAxis.around(reached, source.unit()))
        .draw();
  }

  private static boolean isStepped(Timeline chart) {
    return !(chart.lasting() instanceof Timeline.Moment);
  }

  private Lines draw() {
    Map<String, List<Dated>> groups = new LinkedHashMap<>();
    Field<?> split = chart.split();
    for (Dated dated : rows) {
      groups
          .computeIfAbsent(split == null ? "" : dated.row().shown(split), name -> new ArrayList<>())
          .add(dated);
    }
    List<Lines.Line> lines = new ArrayList<>();
    for (Field<?> figure : chart.figures()) {
      groups.forEach(
          (name, group) ->
              lines.add(
                  new Lines.Line(
                      new Key(Key.Shape.LINE, Key.look(lines.size()), label(figure, name)),
                      path(figure, group))));
    }
    return new Lines(
        axes(),
        values.scale().holdsZero() ? values.scale().y(BigDecimal.ZERO) : null,
        lines,
        chart.marks().stream().flatMap(field -> mark(field).stream()).toList());
  }

  private String label(Field<?> figure, String group) {
    if (group.isEmpty()) {
      return source.label(figure);
    }
    return chart.figures().size() == 1 ? group : Pages.say(List.of(source.label(figure), group));
  }

  private Axes axes() {
    Axes axes =
        chart.lasting() instanceof Timeline.Hours
                && time.first().plusDays(MOST_DAYS_NAMED).isAfter(time.last())
            ? Axes.ofDays(
                values,
                time,
                Pages.word("chartRange", time.first().toLocalDate(), time.last().toLocalDate()))
            : Axes.of(values, time, "");
    return chart.figures().size() > 1
        ? axes
        : axes.titled(Grid.head(source.label(chart.figures().get(0)), values.title(), true).text());
  }

  private String path(Field<?> figure, List<Dated> group) {
    Stroke stroke = new Stroke();
    LocalDateTime reached = null;
    for (Dated dated : group) {
      Optional<BigDecimal> value = dated.row().number(figure);
      if (value.isPresent()) {
        Interval interval = dated.interval();
        String y = values.scale().y(value.get());
        stroke.to(time.x(interval.start()), y, interval.start().equals(reached));
        if (isStepped(chart)) {
          stroke.to(time.x(interval.end()), y, true);
        }
        reached = interval.end();
      }
    }
    return stroke.path();
  }

  /** Empty unless a row is about the time that the result names. */
  private Optional<Lines.Mark> mark(Field<?> field) {
    Optional<Interval> marked = Interval.of(field, source.singles());
    Field<?> figure = chart.figures().get(0);
    return rows.stream()
        .filter(
            dated -> marked.isPresent() && dated.interval().start().equals(marked.get().start()))
        .findFirst()
        .map(
            dated -> {
              Report.Value named = source.singles().value(field).orElseThrow();
              String value =
                  dated
                      .row()
                      .value(figure)
                      .map(Report.Value::withUnit)
                      .orElseGet(() -> Pages.word("notGiven"));
              return new Lines.Mark(
                  new Key(
                      Key.Shape.MARK,
                      "",
                      Pages.word("chartMark", named.label(), named.shown(), value)),
                  named.shown(),
                  time.x(dated.interval().start()),
                  dated.row().number(figure).map(values.scale()::y).orElse(null));
            });
  }
}
