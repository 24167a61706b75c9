package org.ratedocket.domain.regime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.reference.CommonDatasets;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.ImportMode;

/** Holds what every filing type draws from the authority's data to what its formula reads. */
class DrawsTest {
  private static final SourceCell.Release RELEASE = new SourceCell.Release("Made up", 3);

  static Stream<String> drawingTypes() {
    return types().filter(type -> !type.draws().isEmpty()).map(FilingType::id);
  }

  @Test
  void eachDatasetIsDeclaredOnceAndHasItsWords() {
    List<Dataset> datasets =
        Stream.concat(CommonDatasets.ALL.stream(), types().flatMap(type -> type.feeds().datasets()))
            .distinct()
            .toList();
    assertThat(datasets).extracting(Dataset::id).doesNotHaveDuplicates();
    assertThat(datasets)
        .flatExtracting(Dataset::label, Dataset::help)
        .allSatisfy(Audit::requireWorded);
  }

  @Test
  void noFilingAsksACompanyForAMarketSeries() {
    assertThat(types().flatMap(type -> type.askedForm().items().stream()))
        .isNotEmpty()
        .noneMatch(item -> item instanceof Table table && table.isSeries());
  }

  @ParameterizedTest
  @MethodSource("drawingTypes")
  void theExcerptsGiveTheSameResultsAsAllRows(String id) {
    FilingType type = type(id);
    Case example = Case.example(type.calculator().id());
    Case drawn = example;
    for (Draw draw : type.draws()) {
      assertThat(type.calculator().form().items()).contains(draw.input());
      assertThat(draw.dataset().dateColumn()).isPresent();
      if (draw.input().columns().size() == draw.dataset().table().columns().size()) {
        drawn = drawn.rows(draw.input().name(), drawn(type, draw.input().name(), example));
      }
    }
    assertThat(values(drawn)).isEqualTo(values(example));
    assertThat(drawn.calculate().findings()).isEqualTo(example.calculate().findings());
  }

  @Test
  void aMonthlyPriceTakesFifteenDaysOfWhatWasImported() {
    List<String> days =
        LocalDate.of(2026, 8, 20)
            .datesUntil(LocalDate.of(2026, 10, 9))
            .map(day -> day + ",2")
            .toList();
    Case filing =
        Case.example("fr-sara-price")
            .table("jet", "date,value", days)
            .table("butane", "date,value", days);
    FilingType type = type("fr-sara-monthly-price");
    assertThat(drawn(type, "jet", filing))
        .extracting(row -> row.get("date").text())
        .hasSize(15)
        .startsWith("2026-09-01")
        .endsWith("2026-09-15");
    assertThat(drawn(type, "butane", filing)).isEmpty();
  }

  @Test
  void aGasMovementTakesBrentAsBothBidAndOfferForBothQuarters() {
    Case filing =
        Case.example("fr-gas-supply-cost")
            .table(
                "brent",
                "date,value",
                "2013-05-31,1",
                "2013-06-01,2",
                "2013-11-30,3",
                "2013-12-01,4");
    FilingType type = type("fr-gas-movement");
    assertThat(drawn(type, "brent", filing))
        .extracting(row -> row.get("low").text() + row.get("high").text())
        .containsExactly("22", "33");
    assertThat(drawn(type, "brent", filing.with("previousMonth", "soon"))).hasSize(1);
  }

  @Test
  void aCapTakesFuturesOutsideTheirWindowOnlyOnDaysOfAgreement() {
    Case filing =
        Case.example("fr-tartam-cap")
            .table("deliveries", "month,agreedOn", "2010-08,2008-03-04", "2010-09,unknown")
            .table(
                "futures",
                "date,contract,base",
                "2008-03-04,2010,1",
                "2008-03-04,2011,2",
                "2008-03-04,2012,3",
                "2008-03-05,2010,4",
                "2010-04-30,2010-08,5",
                "2010-05-01,2010-08,6",
                "2010-08-01,2010-08,7");
    assertThat(drawn(type("fr-tartam-declaration"), "futures", filing))
        .extracting(row -> row.get("base").text())
        .containsExactly("1", "2", "6");
  }

  @Test
  void aLoopReportTakesTheIndexFromTheYearBeforeItsFirstChange() {
    Case filing =
        Case.example("us-loop-cost")
            .table(
                "priceIndex",
                "date,value",
                "2011-10-01,98",
                "2012-01-01,99",
                "2014-10-01,103",
                "2015-01-01,104");
    assertThat(drawn(type("us-loop-report"), "priceIndex", filing))
        .extracting(row -> row.get("value").text())
        .containsExactly("99", "103");
  }

  /** Treats the case's own table as the authority's. */
  private static List<Map<String, Entry>> drawn(FilingType type, String input, Case filing) {
    Draw draw = type.draw(input).orElseThrow();
    Entries entries = filing.entries();
    Period period =
        type.periodLength().read(entries.fields().get(type.periodField().name()).text());
    var rows = ImportMode.REPLACE.apply(draw.dataset(), List.of(), entries.rows(input));
    return draw.fill(draw.needs().apply(period, entries).from(draw.dataset(), rows), RELEASE);
  }

  private static List<Rational> values(Case request) {
    return request.calculate().outcome().figures().stream().map(Figure::value).toList();
  }

  private static FilingType type(String id) {
    return types().filter(type -> type.id().equals(id)).findFirst().orElseThrow();
  }

  private static Stream<FilingType> types() {
    return Case.regimes().stream().flatMap(regime -> regime.filingTypes().stream());
  }
}
