package org.ratedocket.web.chart;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.chart.Band;
import org.ratedocket.domain.chart.Bars;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Parts;
import org.ratedocket.domain.chart.Timeline;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;

/**
 * A declared chart with a report's figures: either strips or lines, and their table.
 *
 * @param cut says so if some rows are not drawn
 */
public record Drawing(
    String title,
    String caption,
    @Nullable Strips strips,
    @Nullable Lines lines,
    String cut,
    Grid table) {
  private static final int MOST_STRIPS = 20;
  private static final int MOST_ROWS_LISTED = 100;

  /**
   * Empty where the report has nothing to draw.
   *
   * @param base the address under which the report's steps and tables are served
   */
  public static Optional<Drawing> of(Chart chart, Report report, String base) {
    Source all = Source.of(chart, report);
    Source drawn = chart instanceof Timeline ? all : all.first(MOST_STRIPS);
    if (drawn.numbers().isEmpty()) {
      return Optional.empty();
    }
    Strips strips = strips(chart, drawn);
    Lines lines = chart instanceof Timeline timeline ? TimelineChart.of(timeline, drawn) : null;
    if (strips == null && lines == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Drawing(
            Pages.say(chart.title()),
            Pages.say(chart.caption()),
            strips,
            lines,
            drawn.rows().size() == all.rows().size()
                ? ""
                : Pages.word("chartCut", MOST_STRIPS, all.rows().size()),
            all.grid(MOST_ROWS_LISTED, base)));
  }

  public boolean showsZero() {
    return strips != null ? strips.showsZero() : lines != null && lines.zero() != null;
  }

  public List<Key> legend() {
    return strips != null ? strips.legend() : lines != null ? lines.legend() : List.of();
  }

  private static @Nullable Strips strips(Chart chart, Source source) {
    if (chart instanceof Parts parts) {
      return PartsChart.of(parts, source);
    } else if (chart instanceof Bars bars) {
      return BarsChart.of(bars, source);
    }
    return chart instanceof Band band ? BandChart.of(band, source) : null;
  }
}
