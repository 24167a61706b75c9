package org.ratedocket.web.chart;

import static java.lang.Double.parseDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ratedocket.web.chart.Drawn.cell;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Parts;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.web.chart.Strips.Bar;
import org.ratedocket.web.chart.Strips.Strip;
import org.ratedocket.web.page.Grid;

/** Measures what is drawn, and holds it against the report. */
class DrawingTest {
  private static final Pattern POINT = Pattern.compile("[ML]([\\d.]+) ([\\d.]+)");

  static Stream<String> charted() {
    return Drawn.CATALOGUE.calculators().stream()
        .filter(each -> !each.charts().isEmpty())
        .map(Calculator::id);
  }

  @ParameterizedTest
  @MethodSource("charted")
  void theExampleIsDrawnAndEachTableHoldsTheReportsFigures(String id) {
    Drawn example = Drawn.example(id);

    assertThat(example.all()).isNotEmpty();
    for (Drawing drawing : example.all()) {
      assertThat(drawing.table().rows().stream().flatMap(List::stream).filter(Grid.Cell::numeric))
          .isNotEmpty()
          .allSatisfy(
              cell -> {
                int step = Integer.parseInt(cell.href().replace("/here/steps/", ""));
                BigDecimal shown = new BigDecimal(cell.text().replace(",", "").replace('−', '-'));
                assertThat(new BigDecimal(example.report().steps().get(step).value()))
                    .isCloseTo(shown, within(shown.ulp()));
              });
    }
    for (Chart chart : Drawn.CATALOGUE.calculator(id).charts()) {
      if (chart instanceof Parts parts) {
        for (Datum row : Source.of(chart, example.report()).rows()) {
          assertThat(
                  parts.parts().stream()
                      .map(part -> row.number(part).orElseThrow())
                      .reduce(BigDecimal.ZERO, BigDecimal::add))
              .isCloseTo(row.number(parts.whole()).orElseThrow(), within(new BigDecimal("1e-9")));
        }
      }
    }
  }

  @Test
  void theTurnoversPartsFollowEachOtherAndEndAtTheWhole() {
    Drawn price = Drawn.example("fr-sara-price");
    Strips chart = price.chart(0).strips();
    List<Bar> bars = chart.strips().stream().map(strip -> strip.bars().get(0)).toList();

    assertThat(bars).hasSize(7);
    assertAt(chart, end(bars.get(0)), price.result("crudeCost"));
    for (int part = 1; part < 6; part++) {
      assertThat(start(bars.get(part))).isCloseTo(end(bars.get(part - 1)), within(0.02));
    }
    assertAt(chart, end(bars.get(5)), price.result("equilibriumTurnover"));
    assertAt(chart, end(bars.get(6)), price.result("equilibriumTurnover"));
    assertThat(chart.strips().get(0).detail()).isEqualTo("34.8\u00a0%");
  }

  @Test
  void eachPumpPriceIsStackedUpToItsRetailPrice() {
    Drawn price = Drawn.example("fr-sara-price");
    Strips chart = price.chart(1).strips();

    assertThat(chart.strips()).hasSize(6);
    for (int row = 0; row < 6; row++) {
      List<Bar> bars = chart.strips().get(row).bars();
      assertThat(bars).extracting(Bar::look).hasSize(5).doesNotHaveDuplicates();
      assertAt(chart, end(bars.get(0)), price.rows("pumpPrices").get(row).get("invoicedPrice"));
      assertAt(chart, end(bars.get(4)), price.rows("pumpPrices").get(row).get("retailPrice"));
    }
  }

  @Test
  void aNegativePartLiesLeftOfZeroAndTheWholeIsPointedAt() {
    Drawn price =
        Drawn.example(
            "fr-sara-price",
            entries -> entries.with("unregulatedTurnover", Entry.typed("900000000")));
    Map<String, Report.Value> row = price.rows("pumpPrices").get(0);
    Strips chart = price.chart(1).strips();
    Strip strip = chart.strips().get(0);

    assertThat(row.get("invoicedPrice").value()).startsWith("-");
    assertAt(chart, start(strip.bars().get(0)), row.get("invoicedPrice"));
    assertThat(end(strip.bars().get(0))).isCloseTo(parseDouble(chart.zero()), within(0.02));
    assertThat(strip.bars().get(1).span().from()).isEqualTo(chart.zero());
    assertAt(chart, parseDouble(strip.pins().get(0).at()), row.get("retailPrice"));
  }

  @Test
  void aSealedReportIsDrawnAsSealedAndWhatItLacksIsSaid() {
    Drawn sealed =
        Drawn.example("fr-sara-price")
            .sealedWith(
                "pumpPrices",
                rows -> {
                  rows.get(0).remove("retailMargin");
                  rows.get(0)
                      .computeIfPresent("retailPrice", (name, was) -> Drawn.instead(was, "300"));
                });
    Strip strip = sealed.chart(1).strips().strips().get(0);

    assertThat(strip.figures()).containsExactly("300");
    assertThat(strip.pins()).extracting(Strips.Pin::at).containsExactly("100.00");
    assertThat(strip.bars()).hasSize(4);
    assertThat(strip.alert()).isEqualTo("Not given: Retail margin");
    assertThat(sealed.chart(1).table().rows().get(0))
        .extracting(Grid.Cell::text)
        .contains("Not given");
  }

  @Test
  void onlyWhatExceedsItsCapIsHatched() {
    Drawn check =
        Drawn.example(
            "nl-termination-check",
            entries ->
                cell(
                    entries.with("method", Entry.typed("element")),
                    "traffic",
                    0,
                    "minuteTariff",
                    "1.5"));
    assertThat(check.all())
        .extracting(Drawing::title)
        .containsExactly("Each tariff against its cap");
    Strips chart = check.chart(0).strips();
    Strip dear = chart.strips().get(1);
    Map<String, Report.Value> row = check.rows("elements").get(1);

    assertThat(dear.alert()).isEqualTo("Above the cap");
    assertAt(chart, parseDouble(dear.pins().get(0).at()), row.get("cap"));
    assertAt(chart, start(dear.bars().get(1)), row.get("cap"));
    assertAt(chart, end(dear.bars().get(1)), row.get("tariff"));

    check.sealedWith(
        "elements",
        rows ->
            rows.get(1).put("tariff", Drawn.instead(row.get("tariff"), row.get("cap").value())));
    Strip atTheCap = check.chart(0).strips().strips().get(1);
    assertThat(atTheCap.bars()).hasSize(1);
    assertThat(atTheCap.alert()).isEmpty();
  }

  @Test
  void theBandOfTheRouteFollowsThoseOfItsLegs() {
    Drawn study = Drawn.example("bo-fare-band");
    Strips chart = study.chart(0).strips();
    Strip route = chart.strips().get(2);

    assertThat(chart.strips())
        .extracting(Strip::name)
        .containsExactly("Outbound", "Return", "Whole route");
    assertAt(chart, start(route.bars().get(0)), study.result("minimumFare"));
    assertAt(chart, parseDouble(route.pins().get(0).at()), study.result("baseFare"));
    assertAt(chart, end(route.bars().get(0)), study.result("maximumFare"));
    assertAt(
        chart,
        end(chart.strips().get(0).bars().get(0)),
        study.rows("byLeg").get(0).get("maximumFare"));
    assertThat(chart.showsZero()).isFalse();
  }

  @Test
  void ofManyZonesTheDearestAreDrawnAndAllAreListed() {
    Drawing chart =
        Drawn.example(
                "fr-telecom-uso",
                entries -> {
                  Map<String, Entry> zone = entries.rows("zones").get(0);
                  Stream<Map<String, Entry>> more =
                      IntStream.range(10, 40)
                          .mapToObj(
                              n -> {
                                Map<String, Entry> copy = new HashMap<>(zone);
                                copy.put("zone", Entry.typed("Zone " + n));
                                copy.put("cost", Entry.typed("9" + n + "00000"));
                                return copy;
                              });
                  return entries.with(
                      "zones", Stream.concat(entries.rows("zones").stream(), more).toList());
                })
            .chart(0);

    assertThat(chart.strips().strips())
        .extracting(Strip::name)
        .hasSize(20)
        .startsWith("Zone 39")
        .endsWith("Zone 20");
    assertThat(chart.cut()).isEqualTo("Only the first 20 of 34 rows are drawn.");
    assertThat(chart.table().rows()).hasSize(34);
  }

  @Test
  void theYearsTestedAreMarkedOnTheLine() {
    Drawn review = Drawn.example("ca-pension-rate");
    Lines chart = review.chart(0).lines();
    List<String> points = points(chart.lines().get(0));

    // The example's review ends in 2027, and its fund starts in 2025.
    assertThat(points).hasSize(63);
    assertThat(chart.marks()).extracting(Lines.Mark::time).containsExactly("2037", "2087");
    assertThat(chart.marks())
        .extracting(mark -> mark.x() + " " + mark.y())
        .containsExactly(points.get(12), points.get(62));
    assertThat(chart.axes().values())
        .startsWith(new Tick("100.00", "8.2"))
        .endsWith(new Tick("0.00", "9.4"));
    assertThat(review.chart(0).showsZero()).isFalse();
    assertThat(9.4 - 1.2 * parseDouble(chart.marks().get(0).y()) / 100)
        .isCloseTo(parseDouble(review.result("ratioYear10").value()), within(0.001));
    assertThat(chart.marks().get(1).key().label())
        .isEqualTo("Second year tested, 2087: " + review.result("ratioYear60").shown());
  }

  @Test
  void aMissingValueOrRowBreaksTheLine() {
    Drawn review = Drawn.example("ca-pension-rate");
    List<String> whole = points(review.chart(0).lines().lines().get(0));
    review.sealedWith(
        "years",
        rows -> {
          rows.get(12).remove("ratio");
          rows.remove(50);
        });
    Lines chart = review.chart(0).lines();

    assertThat(points(chart.lines().get(0))).hasSize(61).isSubsetOf(whole);
    assertThat(chart.lines().get(0).path()).contains("M" + whole.get(13), "M" + whole.get(51));
    assertThat(chart.marks().get(0).y()).isNull();
    assertThat(chart.marks().get(0).key().label()).endsWith("2037: Not given");
  }

  @Test
  void thePowerHoldsThroughEachMonthAndRisesAtPeakHours() {
    Drawn product = Drawn.example("fr-arenh-profile");
    Lines months = product.chart(0).lines();
    List<String> peak = points(months.lines().get(0));
    List<String> offPeak = points(months.lines().get(1));
    String high = peak.get(0).replace("0.00 ", "");
    String low = offPeak.get(0).replace("0.00 ", "");

    assertThat(months.legend()).extracting(Key::label).containsExactly("Peak", "Off-peak");
    assertThat((100 - parseDouble(high)) * 2)
        .isCloseTo(parseDouble(product.rows("byMonth").get(0).get("power").value()), within(0.02));
    // January is 31 days of 365; 8:00 and 20:00 on Monday are 8 and 20 hours of 168.
    assertThat(peak).hasSize(24).startsWith("0.00 " + high, "8.49 " + high);
    Lines week = product.chart(1).lines();
    assertThat(points(week.lines().get(0)))
        .startsWith("0.00 " + low, "4.76 " + low, "4.76 " + high, "11.90 " + high, "11.90 " + low)
        .endsWith("100.00 " + low);
    assertThat(week.axes().times()).extracting(Tick::label).hasSize(7).startsWith("Mon");
  }

  @Test
  void aRateStepsOnTheDayThatItChangesAndOneQuarterMakesNoLine() {
    // 9 % for 31 days of 166, 10 % for 91, then 9 % again, on an axis up to 10.
    assertThat(points(Drawn.example("ca-interest-due").chart(0).lines().lines().get(0)))
        .containsExactly(
            "0.00 10.00", "18.67 10.00", "18.67 0.00", "73.49 0.00", "73.49 10.00", "100.00 10.00");
    assertThat(
            Drawn.example(
                    "ca-prescribed-interest",
                    entries -> entries.with("from", Entry.typed("2024Q2")))
                .all())
        .isEmpty();
  }

  private static void assertAt(Strips chart, double place, Report.Value value) {
    double low = chart.axis().scale().low().doubleValue();
    double range = chart.axis().scale().high().doubleValue() - low;
    assertThat(low + range * place / 100)
        .as(value.label())
        .isCloseTo(parseDouble(value.value()), within(range / 5000));
  }

  private static double start(Bar bar) {
    return parseDouble(bar.span().from());
  }

  private static double end(Bar bar) {
    return start(bar) + parseDouble(bar.span().width());
  }

  private static List<String> points(Lines.Line line) {
    return POINT
        .matcher(line.path())
        .results()
        .map(point -> point.group(1) + " " + point.group(2))
        .toList();
  }
}
