package org.ratedocket.web.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0        | 9.2      | 0;2;4;6;8;10            | EUR
          1.08     | 1.12     | 1.08;1.09;1.10;1.11;1.12 | EUR
          -30      | 70       | −40;−20;0;20;40;60;80   | EUR
          0        | 0        | 0.0;0.2                 | EUR
          0        | 9000     | 0;2;4;6;8;10            | EUR, in thousands
          0        | 63209986 | 0;20;40;60;80           | EUR, in millions
          """)
  void valuesHaveRoundShortLabels(BigDecimal low, BigDecimal high, String labels, String title) {
    ValueAxis axis = ValueAxis.around(new Scale(low, high), "EUR");

    assertThat(axis.across()).extracting(Tick::label).containsExactly(labels.split(";", -1));
    assertThat(axis.title()).isEqualTo(title);
  }

  @Test
  void aNegativeBarRunsLeftFromZero() {
    Scale scale = Scale.fromZero(List.of(BigDecimal.valueOf(-25), BigDecimal.valueOf(75)));

    assertThat(scale.span(BigDecimal.ZERO, BigDecimal.valueOf(-25)))
        .isEqualTo(new Scale.Span("0.00", "25.00"));
    assertThat(scale.y(BigDecimal.ZERO)).isEqualTo("75.00");
    assertThat(ValueAxis.within(scale, "").across())
        .startsWith(new Tick("5.00", "−20"), new Tick("25.00", "0"));
  }

  @ParameterizedTest
  @CsvSource({
    "2020-02-03, 2020-02-21, 3 Feb 2020;21 Feb 2020",
    "2014-07-01, 2015-06-30, Jul 2014;Oct;Jan 2015;Apr",
    "2025-01-01, 2087-01-01, 2030;2040;2050;2060;2070;2080"
  })
  void timeHasFewLabels(LocalDate first, LocalDate last, String labels) {
    assertThat(new TimeAxis(first.atStartOfDay(), last.atStartOfDay()).ticks())
        .extracting(Tick::label)
        .containsExactly(labels.split(";", -1));
  }
}
