package org.ratedocket.domain.billing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.SharedRows;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** Each regime's declaration, through its own calculator. */
class PricingTest {
  private static final YearMonth MONTH = YearMonth.of(2022, 3);
  private static final Entries TYPES =
      Entries.NONE.with(
          "aircraftTypes", rows("aircraftType=A320 mtow=50", "aircraftType=A320 mtow=200"));
  private static final Entries EUROPE =
      TYPES
          .with(
              "unitRates",
              rows(
                  "zone=XA from=2022-03-01 to=2022-03-31 rate=80",
                  "zone=XB from=2022-03-01 to=2022-03-15 rate=10"))
          .with(
              "airports",
              rows(
                  "icao=XAAA latitude=0 longitude=1",
                  "icao=XBBB latitude=0 longitude=3",
                  "icao=XOUT latitude=40 longitude=3",
                  "icao=XFAR latitude=41 longitude=3"))
          .with(
              "zones",
              List.of(
                  Map.of(
                      "zone",
                      Entry.typed("XA"),
                      "outline",
                      Entry.typed("POLYGON ((0 -1, 5 -1, 5 1, 0 1, 0 -1))"))));
  private static final String EU =
      "date=2022-03-20 from=XAAA to=XBBB operator=ONE aircraftType=A320 ";

  @Test
  void eurocontrolMeasuresARouteOrTakesItsDistances() {
    Priced priced =
        price(
            "eu-route",
            EUROPE,
            EU + "id=1",
            EU + "id=2 date=2022-03-02 distances=XA_120_1;_XB_300_0",
            EU + "id=3 to=XAAA operator=NOBODY");

    // Two degrees are 222 km; less 40, times a weight factor of 2 and a rate of 80.
    assertThat(told(priced)).containsExactly("ONE XA 291.20", "ONE XA 160.00 XB 60.00", "exempt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      to=XXXX                  | airportUnknown
      aircraftType=B999        | typeUnknown
      aircraftType=            | noAircraft
      operator=TWO             | operatorUnknown
      operator= callsign=GABCD | noOperator
      distances=XB_300_0       | noUnitRate
      distances=XA_far_0       | inColumn
      from=XOUT to=XFAR        | noZone
      date=2022-04-01          | otherMonth
      date=soon                | noDay
      id=                      | noReference
      mtow=73500               | doubtful
      mtow=-1                  | inColumn
      """)
  void aFlightThatCannotBePricedIsHeldAndItsNeighboursAreNot(String change, String cause) {
    Priced priced =
        price(
            "eu-route",
            EUROPE,
            EU + "id=1",
            EU + "id=2 " + change,
            EU + "id=3 operator= callsign=ONE12A");

    assertThat(told(priced)).containsExactly("ONE XA 291.20", "ONE XA 291.20");
    assertThat(priced.held())
        .singleElement()
        .satisfies(
            held -> {
              assertThat(held.flight().number()).isEqualTo(2);
              assertThat(held.causes()).extracting(Text::key).containsExactly(cause);
              assertThat(held.causes())
                  .allMatch(
                      text ->
                          ResourceBundle.getBundle(text.bundle(), Locale.ROOT)
                              .containsKey(text.key()));
            });
  }

  @Test
  void moreFaultsThanOneRefusalListsAreAllFound() {
    String[] flights =
        IntStream.range(0, 2_500)
            .mapToObj(n -> EU + "id=" + n + (n % 10 == 0 ? "" : " to=XXXX"))
            .toArray(String[]::new);

    Priced priced = price("eu-route", EUROPE, flights);

    assertThat(priced.settled()).hasSize(250);
    assertThat(priced.held()).hasSize(2_250);
  }

  @Test
  void sharedReferenceDataGivesEveryPartOfAMonthTheSamePricesAndIsStillChecked() {
    Entries shared = SharedRows.in(EUROPE);
    for (String flight : List.of(EU + "id=1", EU + "id=2 mtow=50", EU + "id=3")) {
      assertThat(told(price("eu-route", shared, flight)))
          .hasSize(1)
          .isEqualTo(told(price("eu-route", EUROPE, flight)));
    }
    Entries faulty =
        SharedRows.in(EUROPE.with("airports", rows("icao=XAAA latitude=91 longitude=1")));
    for (int part = 0; part < 2; part++) {
      assertThatThrownBy(() -> price("eu-route", faulty, EU + "id=1")).isInstanceOf(Refusal.class);
    }
  }

  @Test
  void aFlightRefusedInItsSecondZoneLeavesNoChargeWithItsNeighbours() {
    Priced priced =
        price(
            "eu-route", EUROPE, EU + "id=1", EU + "id=2 distances=XA_500_0;_XB_300_0", EU + "id=3");
    assertThat(told(priced)).containsExactly("ONE XA 291.20", "ONE XA 291.20");
    assertThat(priced.held()).hasSize(1);
  }

  @Test
  void aFlightExplainedAloneHasThePriceThatItHadInBulk() {
    FlightRow flight =
        new FlightRow(
            1, values(EU + "id=2 date=2022-03-02 distances=XA_120_1;_XB_300_0"), List.of(), false);
    Pricing pricing = pricing("eu-route", EUROPE);
    Billing billing = pricing.billing();
    Price alone = billing.priceIn(billing.calculator().calculate(pricing.entriesOf(flight)));
    assertThat(alone.charges())
        .hasSize(2)
        .isEqualTo(pricing.price(List.of(flight)).settled().get(0).price().charges());
  }

  @Test
  void aFaultInTheReferenceDataIsNoFlightsFault() {
    Entries overlapping =
        EUROPE.with(
            "unitRates",
            rows(
                "zone=XA from=2022-03-01 to=2022-03-31 rate=80",
                "zone=XA from=2022-03-10 to=2022-03-31 rate=70"));

    assertThatThrownBy(() -> price("eu-route", overlapping, EU + "id=1"))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void aReferenceMayFlyOnSeveralDays() {
    String flight = "id=ONE1 operator=one ends=0 mtow=50 ";

    assertThat(
            told(
                price(
                    "dk-route",
                    TYPES,
                    flight + "date=2022-03-01 km=100",
                    flight + "date=2022-03-02 km=200",
                    flight + "date=2022-03-03 km=1 mtow=2")))
        .containsExactly("ONE EK 335.00", "ONE EK 670.00", "exempt");
  }

  @Test
  void anUnusualWeightIsPricedOnceAPersonHasConfirmedIt() {
    FlightRow confirmed =
        new FlightRow(
            1, values("id=1 date=2022-03-01 operator=ONE km=100 ends=0 mtow=800"), List.of(), true);

    assertThat(told(pricing("dk-route", TYPES).price(List.of(confirmed))))
        .containsExactly("ONE EK 1340.00");
  }

  @Test
  void aYearlyRateIsThatOfTheRunsYearAndWithoutItAllAreHeld() {
    Billing billing = billing("bq-route");
    Supply rates = billing.supplies().get(1);
    Function<String, Entries> loaded =
        year ->
            rates.fill(
                billing.calculator().form(),
                rows("year=2021 unitRate=10", "year=" + year + " unitRate=50"),
                MONTH,
                new SourceCell.Release("Rates", 1));
    String flight = "id=1 date=2022-03-01 operator=ONE km=100 ends=0 mtow=50";

    assertThat(told(price("bq-route", loaded.apply("2022"), flight)))
        .containsExactly("ONE BQ 50.00");
    assertThat(price("bq-route", loaded.apply("2023"), flight).held().get(0).causes())
        .extracting(Text::key)
        .containsExactly("noValueFor");
  }

  @Test
  void anExemptSlovenianFlightIsOwedByItsMinistry() {
    String flight = "date=2022-03-01 mtow=50 ";

    Priced priced =
        price(
            "si-terminal",
            Entries.NONE.with("unitRate", Entry.typed("200")),
            flight + "id=1 operator=ONE touchAndGos=1",
            flight + "id=2 exemption=police",
            flight + "id=3 exemption=nato");

    assertThat(told(priced))
        .containsExactly("ONE LJ 400.00", "SI-TRANSPORT LJ 200.00", "SI-DEFENCE LJ 200.00");
    assertThat(billing("si-terminal").bodies()).containsOnlyKeys("SI-TRANSPORT", "SI-DEFENCE");
  }

  private static List<String> told(Priced priced) {
    return priced.settled().stream()
        .map(
            each ->
                requireNonNullElse(each.debtor(), "exempt")
                    + each.price().charges().stream()
                        .map(charge -> " " + charge.zone() + " " + charge.amount())
                        .collect(joining()))
        .toList();
  }

  private static Priced price(String regime, Entries reference, String... flights) {
    return pricing(regime, reference)
        .price(
            IntStream.range(0, flights.length)
                .mapToObj(n -> new FlightRow(n + 1, values(flights[n]), List.of(), false))
                .toList());
  }

  private static Pricing pricing(String regime, Entries reference) {
    return new Pricing(
        billing(regime), MONTH, new FileLayout("a.csv", null, Map.of()), reference, Set.of("ONE"));
  }

  private static Billing billing(String id) {
    return ServiceLoader.load(Regime.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(regime -> regime.id().equals(id))
        .findFirst()
        .flatMap(Regime::billing)
        .orElseThrow();
  }

  private static List<Map<String, Entry>> rows(String... rows) {
    return Stream.of(rows)
        .map(
            row ->
                values(row).entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey, value -> Entry.typed(value.getValue()))))
        .toList();
  }

  /** A later value replaces an earlier one, and an underscore stands for a space. */
  private static Map<String, String> values(String row) {
    Map<String, String> values = new HashMap<>();
    Stream.of(row.split(" +"))
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> values.put(pair[0], pair[1].replace('_', ' ')));
    values.values().removeIf(String::isEmpty);
    return values;
  }
}
