package org.ratedocket.web.chart;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Report;

/** Gives the results display its charts, whichever page it is on. */
@Named
@Singleton
public class Charts {
  private final Catalogue catalogue;

  public Charts(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** The report's figures in the charts that its calculator declares today. */
  public List<Drawing> of(Report report, String base) {
    return catalogue.findCalculator(report.calculator()).stream()
        .flatMap(calculator -> calculator.charts().stream())
        .flatMap(chart -> Drawing.of(chart, report, base).stream())
        .toList();
  }
}
