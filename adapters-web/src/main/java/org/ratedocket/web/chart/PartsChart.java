package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.chart.Parts;
import org.ratedocket.domain.form.Field;
import org.ratedocket.web.chart.Strips.Bar;
import org.ratedocket.web.chart.Strips.Pin;
import org.ratedocket.web.chart.Strips.Strip;
import org.ratedocket.web.page.Pages;

/** A whole and its parts: single results as a staircase, a table's rows as stacked bars. */
final class PartsChart {
  /** Where a part starts and ends. */
  private record Piece(int part, BigDecimal from, BigDecimal to) {
    boolean isNegative() {
      return to.compareTo(from) < 0;
    }
  }

  private final Parts chart;
  private final Source source;
  private final ValueAxis axis;

  private PartsChart(Parts chart, Source source) {
    this.chart = chart;
    this.source = source;
    List<BigDecimal> reached = new ArrayList<>();
    for (Datum row : source.rows()) {
      pieces(chart, row).forEach(piece -> reached.add(piece.to()));
      row.number(chart.whole()).ifPresent(reached::add);
    }
    this.axis = source.axis(reached);
  }

  static Strips of(Parts chart, Source source) {
    PartsChart drawing = new PartsChart(chart, source);
    return chart.table() == null ? drawing.staircase(source.singles()) : drawing.stacks();
  }

  private Strips staircase(Datum results) {
    List<Piece> pieces = pieces(chart, results);
    List<Strip> strips = new ArrayList<>();
    for (Field<?> part : chart.parts()) {
      List<Bar> bars =
          pieces.stream()
              .filter(piece -> chart.parts().get(piece.part()).equals(part))
              .map(piece -> bar(piece.isNegative() ? "2" : "1", piece))
              .toList();
      strips.add(strip(source.label(part), results.shown(part), share(results, part), false, bars));
    }
    List<Bar> whole =
        results.number(chart.whole()).stream()
            .map(value -> new Bar("whole", axis.scale().span(BigDecimal.ZERO, value), 0))
            .toList();
    strips.add(strip(source.label(chart.whole()), results.shown(chart.whole()), "", true, whole));
    return new Strips(axis, source.unit(), List.of(), strips);
  }

  private Strips stacks() {
    List<Key> legend = new ArrayList<>();
    for (Field<?> part : chart.parts()) {
      legend.add(new Key(Key.Shape.BAR, Key.look(legend.size()), source.label(part)));
    }
    List<Strip> strips = source.rows().stream().map(this::stack).toList();
    if (strips.stream().anyMatch(strip -> !strip.pins().isEmpty())) {
      legend.add(new Key(Key.Shape.PIN, "line", source.label(chart.whole())));
    }
    return new Strips(axis, source.heading(chart.whole()), legend, strips);
  }

  private Strip stack(Datum row) {
    List<String> missing =
        chart.parts().stream()
            .filter(part -> row.number(part).isEmpty())
            .map(source::label)
            .toList();
    List<Piece> pieces = pieces(chart, row);
    // Otherwise the stack does not end at the whole, which then needs pointing at.
    boolean plain = missing.isEmpty() && pieces.stream().noneMatch(Piece::isNegative);
    return new Strip(
        row.name(),
        List.of(row.shown(chart.whole())),
        "",
        missing.isEmpty() ? "" : Pages.word("chartMissing", missing),
        false,
        pieces.stream().map(piece -> bar(Key.look(piece.part()), piece)).toList(),
        row.number(chart.whole()).stream()
            .filter(whole -> !plain)
            .map(whole -> new Pin("line", axis.scale().x(whole)))
            .toList());
  }

  /**
   * On a staircase a negative part steps back. In a stack it would hide another, so it goes left.
   */
  private static List<Piece> pieces(Parts chart, Datum row) {
    List<Piece> pieces = new ArrayList<>();
    BigDecimal[] ends = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (int part = 0; part < chart.parts().size(); part++) {
      Optional<BigDecimal> value = row.number(chart.parts().get(part));
      if (value.isPresent()) {
        int side = chart.table() != null && value.get().signum() < 0 ? 1 : 0;
        pieces.add(new Piece(part, ends[side], ends[side].add(value.get())));
        ends[side] = ends[side].add(value.get());
      }
    }
    return pieces;
  }

  private String share(Datum results, Field<?> part) {
    return results
        .number(chart.whole())
        .filter(whole -> whole.signum() > 0)
        .flatMap(
            whole ->
                results
                    .number(part)
                    .map(value -> value.movePointRight(2).divide(whole, 1, RoundingMode.HALF_UP)))
        .map(percent -> Pages.word("chartShare", percent))
        .orElse("");
  }

  private Bar bar(String look, Piece piece) {
    return new Bar(look, axis.scale().span(piece.from(), piece.to()), 0);
  }

  private static Strip strip(
      String name, String figure, String detail, boolean total, List<Bar> bars) {
    return new Strip(name, List.of(figure), detail, "", total, bars, List.of());
  }
}
