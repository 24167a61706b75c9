package org.ratedocket.domain.regime.fr.arenh;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.domain.regime.Answer;
import org.ratedocket.domain.regime.Case;

class ProfileTest {
  private final Case product =
      Case.blank("fr-arenh-profile")
          .with("category", "C2")
          .with("periodStart", "2013-01-01")
          .with("quantity", 100);
  private final Case summary = product.with("halfHourly", false);

  @ParameterizedTest
  @CsvSource({
    "2011,17520,6072",
    "2012,17568,6072",
    "2013,17520,6024",
    "2014,17520,6024",
    "2015,17520,6048",
    "2016,17568,6072"
  })
  void theCoefficientsOfEachYearAverageOne(int year, String halfHours, String atPeak) {
    Answer answer = summary.with("periodStart", year + "-01-01").calculate();

    assertThat(answer.number("meanCoefficient").setScale(7, RoundingMode.HALF_UP))
        .isEqualTo("1.0000000");
    assertThat(answer.get("halfHours")).isEqualTo(halfHours);
    assertThat(answer.get("peakHalfHours")).isEqualTo(atPeak);
    assertThat(answer.readings("energy")).contains("peakCalendar");
    assertThat(answer.readings("energy").contains("alphaIsAPercentage")).isEqualTo(year == 2011);
    assertThat(answer.column("profile", "start")).isEmpty();
  }

  @Test
  void theDaysOnWhichTheClocksChangeHave46And50HalfHours() {
    List<String> starts = product.calculate().column("profile", "start");
    Map<String, Long> byDay =
        starts.stream()
            .collect(Collectors.groupingBy(start -> start.substring(0, 10), Collectors.counting()));
    byDay.values().removeIf(count -> count == 48);

    assertThat(byDay).isEqualTo(Map.of("2013-03-31", 46L, "2013-10-27", 50L));
    assertThat(starts)
        .hasSize(17_520)
        .containsSequence("2013-03-31T01:30+01:00", "2013-03-31T03:00+02:00")
        .containsSequence("2013-10-27T02:30+02:00", "2013-10-27T02:00+01:00");
  }

  @Test
  void eachHalfHourHasThePowerOfItsMonthAndBand() {
    Answer answer = product.calculate();
    List<String> starts = answer.column("profile", "start");
    List<String> powers = answer.column("profile", "power");
    Function<String, String> at = start -> powers.get(starts.indexOf("2013-" + start));

    // May: 100 × 2.5005361 × (88.93 % − 57 %) at peak, and with 2.2 % less otherwise.
    assertThat(Stream.of("05-21T08:00+02:00", "05-21T19:30+02:00", "05-24T12:00+02:00").map(at))
        .containsOnly("79.84");
    assertThat(Stream.of("05-21T07:30+02:00", "05-21T20:00+02:00", "05-25T12:00+02:00").map(at))
        .containsOnly("74.34");
    assertThat(Stream.of("01", "08", "09", "20").map(day -> at.apply("05-" + day + "T12:00+02:00")))
        .as("holidays")
        .containsOnly("74.34");
    assertThat(powers.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add))
        .isEqualByComparingTo(answer.number("energy").multiply(BigDecimal.valueOf(2)));
  }

  @Test
  void theFirstFullWeekHasPeakHoursOnItsWorkingDaysOnly() {
    Answer answer = summary.calculate();
    String peak = answer.column("byMonth", "power").get(0);
    String offPeak = answer.column("byMonth", "power").get(1);

    assertThat(answer.column("byDay", "day"))
        .hasSize(17)
        .startsWith("2013-01-07")
        .endsWith("2013-01-11", "2013-01-12", "2013-01-13");
    assertThat(answer.column("byDay", "fromTime")).startsWith("00:00", "08:00", "20:00", "00:00");
    assertThat(answer.column("byDay", "untilTime")).startsWith("08:00", "20:00", "24:00");
    assertThat(answer.column("byDay", "power"))
        .startsWith(offPeak, peak, offPeak)
        .endsWith(peak, offPeak, offPeak, offPeak);

    // This Monday is New Year's Day.
    Answer holiday = summary.with("category", "C1").with("periodStart", "2018-01-01").calculate();
    assertThat(holiday.column("byDay", "day")).hasSize(15).startsWith("2018-01-01", "2018-01-02");
  }

  @Test
  void aPeriodFromJulyTakesEachMonthFromItsOwnYear() {
    Answer answer = summary.with("periodStart", "2015-07-01").calculate();

    // Peak and off-peak in December 2015, then in January 2016.
    assertThat(answer.column("byMonth", "power").subList(10, 14))
        .containsExactly("111.47", "109.81", "100.00", "100.00");
    assertThat(answer.findings()).containsExactly("spansTwoYears");
  }

  @ParameterizedTest
  @CsvSource({"2016-07-01,10.004,87600", "2016-07-01,10.005,87687.6", "2020-01-01,10,87840"})
  void theC1ProductIsFlatInAnyYearAndRoundedHalfUp(String start, String quantity, String energy) {
    Answer answer =
        summary
            .with("category", "C1")
            .with("periodStart", start)
            .with("quantity", quantity)
            .calculate();

    assertThat(answer.get("meanCoefficient")).isEqualTo("1");
    assertThat(answer.get("energy")).isEqualTo(energy);
    assertThat(answer.findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2010-07-01", "2016-07-01", "2017-01-01"})
  void aC2PeriodBeyondTheTablesIsRefused(String start) {
    assertThat(product.with("periodStart", start).faults())
        .containsExactly("noCoefficients@periodStart");
  }

  @Test
  void everyFaultIsRefusedAtOnce() {
    assertThat(
            product
                .with("periodStart", "2013-04-01")
                .with("quantity", -1)
                .with("category", "C3")
                .faults())
        .containsExactlyInAnyOrder(
            "notAPeriodStart@periodStart", "negative@quantity", "notAnOption@category");
  }

  @Test
  void kilowattsAndPeriodsOutsideTheSchemeAreFlagged() {
    Case flat = summary.with("category", "C1");

    assertThat(flat.with("quantity", 126_500).calculate().findings()).containsExactly("unusual");
    assertThat(flat.with("periodStart", "2011-01-01").calculate().findings())
        .containsExactly("beforeForce");
    assertThat(flat.with("periodStart", "2026-01-01").calculate().findings())
        .containsExactly("afterForce");
  }
}
