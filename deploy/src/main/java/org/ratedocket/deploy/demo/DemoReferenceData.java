package org.ratedocket.deploy.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.Clock;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.reference.DatasetArchive;
import org.ratedocket.application.reference.DatasetImports;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.reference.ReferenceData;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.ImportMode;
import org.ratedocket.imports.SpreadsheetImporter;

/** Imports made-up market data as the admin would, for the demo's filings and for those due. */
record DemoReferenceData(DatasetArchive archive, Catalogue catalogue) {
  private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 1);
  private static final LocalDate FIRST_IMPORT = LocalDate.of(2026, 9, 22);

  /** Mistyped in the first import, so that the second shows a correction and whom it affects. */
  private static final String MISTYPED = "2026-09-08";

  private static final Map<String, Double> OIL_LEVELS =
      Map.of(
          "ecb-usd",
          1.14,
          "brent",
          70.0,
          "crude-freight",
          125.0,
          "product-freight",
          165.0,
          "us-gulf-diesel",
          2.3,
          "us-gulf-unleaded",
          2.08,
          "us-gulf-jet",
          2.27,
          "us-gulf-heating-oil",
          2.15,
          "mont-belvieu-butane",
          0.95,
          "new-york-fuel-oil",
          68.0);

  /** What the filings of the past drew on. */
  void loadPast() {
    MadeUpMarkets markets = new MadeUpMarkets(catalogue);
    for (String id : List.of("fr-power-futures", "fr-power-day-ahead")) {
      load(id, markets.example(dataset(id)), LocalDate.of(2011, 1, 4));
    }

    OIL_LEVELS.forEach(
        (id, level) ->
            load(
                id,
                markets
                    .weekdays(dataset(id), level, FIRST_DAY, FIRST_IMPORT.minusDays(1))
                    .map(
                        line ->
                            id.equals("brent") && line.startsWith(MISTYPED)
                                ? MISTYPED + ",77.15"
                                : line),
                FIRST_IMPORT));
    loadGasAndBills(FIRST_DAY.plusYears(1), FIRST_IMPORT.minusDays(1), FIRST_IMPORT);
    load("us-gdp-price-index", MadeUpMarkets.priceIndex(Year.of(2014)), LocalDate.of(2014, 7, 1));
    load("us-gdp-price-index", MadeUpMarkets.priceIndex(Year.of(2026)), LocalDate.of(2026, 7, 1));
  }

  /** Runs a little past today, so that whatever falls due in the coming weeks can be filed. */
  void loadPresent(LocalDate today) {
    // The tariff's last year, which is the one still due. Its yearly contract is in the example.
    Year due = Year.of(2011);
    load("fr-power-futures", MadeUpMarkets.futures(due), LocalDate.of(2012, 1, 4));
    load("fr-power-day-ahead", MadeUpMarkets.dayAhead(due), LocalDate.of(2012, 1, 4));

    LocalDate day = today.isAfter(FIRST_IMPORT) ? today : FIRST_IMPORT.plusDays(1);
    MadeUpMarkets markets = new MadeUpMarkets(catalogue);
    LocalDate last = YearMonth.from(day).plusMonths(2).atEndOfMonth();
    OIL_LEVELS.forEach(
        (id, level) ->
            load(
                id,
                markets.weekdays(dataset(id), level, FIRST_IMPORT.withDayOfMonth(1), last),
                day));
    loadGasAndBills(FIRST_IMPORT, last, day);
    load("us-gdp-price-index", MadeUpMarkets.priceIndex(Year.from(day).plusYears(1)), day);
  }

  private void loadGasAndBills(LocalDate first, LocalDate last, LocalDate day) {
    load("rotterdam-gasoil", MadeUpMarkets.lowsAndHighs("gasoil", 690, first, last), day);
    load("rotterdam-fuel-oil", MadeUpMarkets.lowsAndHighs("fuelOil", 440, first, last), day);
    load("ttf-gas", MadeUpMarkets.nextQuarterGas(first, last), day);
    load("ca-treasury-bills", MadeUpMarkets.auctions(first, last), day);
  }

  private void load(String id, Stream<String> lines, LocalDate day) {
    String headings = dataset(id).table().columns().stream().map(Field::name).collect(joining(","));
    byte[] csv =
        Stream.concat(Stream.of(headings), lines).collect(joining("\n", "", "\n")).getBytes(UTF_8);
    Upload file = new Upload(Story.word("market.file", id, day.toString()), csv);
    Clock clock = Clock.fixed(day.atStartOfDay().toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
    int seen = archive.datasets().current(id).map(DatasetVersion::number).orElse(0);
    new DatasetImports(archive, new SpreadsheetImporter(), catalogue, clock)
        .confirm(
            Story.caller(DemoAccount.ADMIN),
            seen,
            new DatasetImports.Request(
                id, file, ImportMode.MERGE, Choices.NONE.with("decimal", "point")));
  }

  private Dataset dataset(String id) {
    return new ReferenceData(archive, catalogue).dataset(id);
  }
}
