package org.ratedocket.web.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.Gap;
import org.ratedocket.web.chart.Axes;
import org.ratedocket.web.chart.Scale;
import org.ratedocket.web.chart.Stroke;
import org.ratedocket.web.chart.TimeAxis;
import org.ratedocket.web.chart.ValueAxis;
import org.ratedocket.web.page.Pages;

/**
 * A dated dataset as lines.
 *
 * @param summary what it shows, for those who cannot see it
 */
public record Chart(String summary, Axes axes, List<Line> lines, List<Scale.Span> gaps) {
  /** One column's SVG path, broken at gaps and between items. */
  public record Line(String label, String path) {}

  private record Point(String item, LocalDate day, BigDecimal value) {}

  /** Null where there is nothing to draw over time. */
  static @Nullable Chart of(Dataset dataset, List<Map<String, Entry>> rows, List<Gap> gaps) {
    if (dataset.dateColumn().isEmpty() || rows.isEmpty()) {
      return null;
    }
    Map<Field<?>, List<Point>> columns = new LinkedHashMap<>();
    for (Field<?> column : dataset.table().columns()) {
      if (column.unit().isPresent()) {
        columns.put(column, points(dataset, rows, column));
      }
    }
    columns.values().removeIf(List::isEmpty);
    LocalDate first = dataset.day(rows.get(0));
    LocalDate last = dataset.day(rows.get(rows.size() - 1));
    if (columns.isEmpty() || first.equals(last)) {
      return null;
    }
    List<Point> all = columns.values().stream().flatMap(List::stream).toList();
    Point low = Collections.min(all, Comparator.comparing(Point::value));
    Point high = Collections.max(all, Comparator.comparing(Point::value));
    String unit = columns.keySet().iterator().next().unit().orElseThrow().symbol();
    ValueAxis values =
        ValueAxis.around(
            new Scale(low.value(), high.value()), unit.isEmpty() ? Pages.word("value") : unit);
    TimeAxis time = new TimeAxis(first.atStartOfDay(), last.atStartOfDay());
    return new Chart(
        Pages.word(
            "chartSummary",
            dataset.label(),
            first,
            last,
            Wording.withUnit(Pages.say(low.value()), unit),
            low.day(),
            Wording.withUnit(Pages.say(high.value()), unit),
            high.day()),
        Axes.of(values, time, Pages.say(dataset.dateColumn().orElseThrow().label())),
        columns.entrySet().stream()
            .map(
                column ->
                    new Line(
                        Pages.say(column.getKey().label()),
                        path(column.getValue(), time, values.scale(), gaps)))
            .toList(),
        gaps.stream()
            .map(
                gap ->
                    time.span(
                        gap.first().minusDays(1).atStartOfDay(),
                        gap.last().plusDays(1).atStartOfDay()))
            .toList());
  }

  private static List<Point> points(
      Dataset dataset, List<Map<String, Entry>> rows, Field<?> column) {
    return rows.stream()
        .flatMap(
            row ->
                Stream.ofNullable(row.get(column.name()))
                    .map(
                        entry ->
                            new Point(
                                dataset.item(row), dataset.day(row), new BigDecimal(entry.text()))))
        .sorted(Comparator.comparing(Point::item))
        .toList();
  }

  private static String path(List<Point> points, TimeAxis time, Scale scale, List<Gap> gaps) {
    TreeSet<LocalDate> breaks =
        gaps.stream().map(Gap::first).collect(Collectors.toCollection(TreeSet::new));
    Stroke stroke = new Stroke();
    Point before = null;
    for (Point point : points) {
      boolean joined =
          before != null
              && before.item().equals(point.item())
              && breaks.subSet(before.day(), point.day()).isEmpty();
      stroke.to(time.x(point.day().atStartOfDay()), scale.y(point.value()), joined);
      before = point;
    }
    return stroke.path();
  }
}
