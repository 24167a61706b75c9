package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.ratedocket.domain.chart.Band;
import org.ratedocket.web.chart.Strips.Bar;
import org.ratedocket.web.chart.Strips.Pin;
import org.ratedocket.web.chart.Strips.Strip;
import org.ratedocket.web.page.Pages;

/** For each row, a bar from the low figure to the high one, with a diamond on the middle one. */
record BandChart(Band chart, Source source, Scale scale) {
  static Strips of(Band chart, Source source) {
    // A band is read by its ends and not by its length from zero, so the axis need not start there.
    List<BigDecimal> numbers = source.numbers();
    ValueAxis axis =
        ValueAxis.around(
            new Scale(Collections.min(numbers), Collections.max(numbers)), source.unit());
    String range = Pages.word("chartBand", source.label(chart.low()), source.label(chart.high()));
    return new Strips(
        axis,
        source.heading(chart.middle()),
        List.of(
            new Key(Key.Shape.PIN, "diamond", source.label(chart.middle())),
            new Key(Key.Shape.BAR, "band", range)),
        source.rows().stream().map(new BandChart(chart, source, axis.scale())::strip).toList());
  }

  private Strip strip(Datum row) {
    List<Bar> band =
        row
            .number(chart.low())
            .flatMap(low -> row.number(chart.high()).map(high -> scale.span(low, high)))
            .map(span -> new Bar("band", span, 0))
            .stream()
            .toList();
    return new Strip(
        row.name(),
        List.of(row.shown(chart.middle())),
        Pages.word("chartRange", row.shown(chart.low()), row.shown(chart.high())),
        "",
        row.values().equals(source.singles().values()),
        band,
        row.number(chart.middle()).stream()
            .map(middle -> new Pin("diamond", scale.x(middle)))
            .toList());
  }
}
