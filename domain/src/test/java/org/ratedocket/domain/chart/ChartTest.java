package org.ratedocket.domain.chart;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Year;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;

class ChartTest {
  private static final Terms TERMS = Terms.beside(ChartTest.class);
  private static final Text TITLE = TERMS.text("chart.costs");
  private static final Field<Year> YEAR = TERMS.year("year");
  private static final Field<Figure> COST = TERMS.amount("cost", Unit.EUR);
  private static final Field<Figure> CAP = TERMS.amount("cap", Unit.EUR);
  private static final Field<Figure> RATE = TERMS.amount("rate", Unit.PERCENT);
  private static final Table YEARS = TERMS.table("years", YEAR, COST, RATE).keyedBy(YEAR);

  @Test
  void aChartShowsOnlyWhatIsDeclaredAsAResult() {
    Bars single = Bars.of(TITLE, List.of(COST)).against(CAP);
    Timeline marked = Timeline.of(TITLE, YEARS, YEAR, List.of(COST)).marking(YEAR);

    assertThatCode(() -> single.requireAmong(List.of(COST, CAP))).doesNotThrowAnyException();
    assertThatCode(() -> marked.requireAmong(List.of(YEARS, YEAR))).doesNotThrowAnyException();
    assertThatIllegalStateException().isThrownBy(() -> single.requireAmong(List.of(COST)));
    assertThatIllegalStateException().isThrownBy(() -> marked.requireAmong(List.of(YEARS)));
    assertThatIllegalStateException()
        .isThrownBy(() -> single.inEachRowOf(YEARS).requireAmong(List.of(YEARS, COST, CAP)))
        .withMessage("chart.costs shows something that is not a result");
  }

  @Test
  void twoUnitsShareNoScale() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Bars.of(TITLE, List.of(COST, RATE)).requireAmong(List.of(COST, RATE)))
        .withMessage("chart.costs needs figures of one unit");
  }

  @Test
  void aTimelineRunsOverTimesAndMarksTimesOfTheSameKind() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Timeline.of(TITLE, YEARS, RATE, List.of(COST)));
    assertThatIllegalStateException()
        .isThrownBy(() -> Timeline.of(TITLE, YEARS, YEAR, List.of(COST)).marking(TERMS.day("day")));
  }
}
