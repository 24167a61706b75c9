package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.chart.Bars;
import org.ratedocket.domain.form.Field;
import org.ratedocket.web.chart.Strips.Bar;
import org.ratedocket.web.chart.Strips.Pin;
import org.ratedocket.web.chart.Strips.Strip;
import org.ratedocket.web.page.Pages;

/** Bars from zero. What exceeds a cap is hatched, and said in words. */
record BarsChart(Bars chart, Source source, Scale scale) {
  private static final String OVER = "over";

  static Strips of(Bars chart, Source source) {
    ValueAxis axis = source.axis(source.numbers());
    BarsChart drawing = new BarsChart(chart, source, axis.scale());
    List<Strip> strips = source.rows().stream().map(drawing::strip).toList();
    List<Key> legend = new ArrayList<>();
    for (Field<?> value : chart.values()) {
      legend.add(new Key(Key.Shape.BAR, Key.look(legend.size()), source.label(value)));
    }
    if (chart.cap() != null) {
      legend.add(new Key(Key.Shape.PIN, "line", source.label(chart.cap())));
    }
    if (strips.stream().anyMatch(strip -> !strip.alert().isEmpty())) {
      legend.add(new Key(Key.Shape.BAR, OVER, Pages.word("chartOverCap")));
    }
    return new Strips(axis, source.unit(), legend, strips);
  }

  private Strip strip(Datum row) {
    Optional<Field<?>> capField = Optional.ofNullable(chart.cap());
    Optional<BigDecimal> cap = capField.flatMap(row::number);
    List<Bar> bars = new ArrayList<>();
    for (int lane = 0; lane < chart.values().size(); lane++) {
      BigDecimal value = row.number(chart.values().get(lane)).orElse(null);
      if (value != null) {
        bars.add(new Bar(Key.look(lane), scale.span(BigDecimal.ZERO, value), lane));
        if (cap.isPresent() && value.compareTo(cap.get()) > 0) {
          bars.add(new Bar(OVER, scale.span(cap.get(), value), lane));
        }
      }
    }
    return new Strip(
        chart.table() == null
            ? Pages.say(chart.values().stream().map(source::label).toList())
            : row.name(),
        chart.values().stream().map(row::shown).toList(),
        capField.map(field -> Pages.word("chartCap", row.shown(field))).orElse(""),
        bars.stream().anyMatch(bar -> bar.look().equals(OVER)) ? Pages.word("chartOverCap") : "",
        false,
        bars,
        cap.stream().map(most -> new Pin("line", scale.x(most))).toList());
  }
}
