package org.ratedocket.domain.regime.eu.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.regime.Answer;
import org.ratedocket.domain.regime.Case;

/** Along the equator a degree is 60 nautical miles, or 111.12 km. A kilometre costs one euro. */
class MeasurementTest {
  private final Case flight =
      Case.blank("eu-route-charge")
          .table("flights", "id,date,from,to,mtow", "A,2024-03-01,XAAA,XBBB,50")
          .table(
              "airports",
              "icao,latitude,longitude",
              "XAAA,0,1",
              "XBBB,0,9",
              "XAOF,0,5",
              "WEST,0,-9",
              "AWAY,0,-2",
              "ANTI,0,-179")
          .rows("zones", List.of(zone("XA", 0, 4), zone("XB", 4, 10)))
          .table(
              "unitRates",
              "zone,from,to,rate",
              "XA,2024-01-01,2024-12-31,100",
              "XB,2024-01-01,2024-12-31,100");

  private static Map<String, Entry> zone(String code, int west, int east) {
    String outline = "POLYGON ((%1$d -5, %2$d -5, %2$d 5, %1$d 5, %1$d -5))".formatted(west, east);
    return Map.of("zone", Entry.typed(code), "outline", Entry.typed(outline));
  }

  private static List<String> charged(Case request) {
    return request.calculate().column("zoneCharges", "kmCharged");
  }

  @Test
  void eachZoneIsMeasuredRoundedAndRelievedOfItsEnds() {
    Answer answer = flight.calculate();

    assertThat(charged(flight)).containsExactly("313", "536");
    assertThat(answer.get("total")).isEqualTo("849");
    assertThat(answer.findings()).containsOnly("onlyWeightsFrom2020");
    assertThat(answer.readings())
        .contains("measuredOnASphere", "airportByPosition", "wholeKilometres")
        .doesNotContain("stretchesAddUp");
  }

  @Test
  void theMeasurementIsAStepToTheMetreThatRestsOnTheCoordinates() {
    List<Figure> measured =
        Figures.behind(List.of(flight.calculate().figure("total"))).stream()
            .filter(
                step ->
                    step.name().filter(name -> name.label().key().equals("kmFlown")).isPresent())
            .toList();

    assertThat(measured).extracting(Figure::toString).containsExactly("333.36 km", "555.6 km");
    assertThat(measured.get(0).operands())
        .extracting(Figure::toString)
        .containsExactly("333.36 km", "0 °", "1 °", "0 °", "9 °", "6366.707 km");
  }

  @Test
  void aZoneEnteredAgainFollowsTheReadingChosen() {
    Case again =
        flight.rows("zones", List.of(zone("XA", 0, 2), zone("XB", 2, 4), zone("XA", 4, 10)));

    assertThat(charged(again)).containsExactly("627", "222");
    assertThat(again.calculate().readings("total")).contains("stretchesAddUp");
    assertThat(charged(again.with("reEntry", "firstToLast"))).containsExactly("849", "222");
  }

  @Test
  void anAirportsZoneComesFromItsPositionAndNotItsCode() {
    assertThat(charged(flight.cell("flights", 1, "to", "xaof"))).containsExactly("313", "91");
  }

  @Test
  void nothingIsDeductedOrChargedOutsideEveryZone() {
    Case inbound = flight.cell("flights", 1, "from", "WEST");
    Answer outside = inbound.cell("flights", 1, "to", "AWAY").calculate();

    assertThat(charged(inbound)).containsExactly("444", "536");
    assertThat(outside.get("total")).isEqualTo("0");
    assertThat(outside.findings()).contains("outsideEveryZone");
  }

  @Test
  void routePointsAreFollowedByTheirOwnFlightOnly() {
    Case two =
        flight
            .table(
                "flights",
                "id,date,from,to,mtow",
                "A,2024-03-01,XAAA,XBBB,50",
                "B,2024-03-01,XAAA,XBBB,50")
            .table("routePoints", "flight,latitude,longitude", "A,8,1", "A,8,9");

    assertThat(charged(two)).containsExactly("536", "536", "313", "536");
  }

  @Test
  void givenDistancesComeFirst() {
    Case given =
        flight
            .table("distances", "flight,zone,km,ends", "A,XA,120,1")
            .table("routePoints", "flight,latitude,longitude", "A,8,1");

    assertThat(charged(given)).containsExactly("100");
    assertThat(given.calculate().findings()).contains("pointsNotUsed");
    assertThat(given.calculate().readings()).doesNotContain("measuredOnASphere");
  }

  @Test
  void overlappingZonesAreChargedOnceWithAWarning() {
    Case overlapping = flight.rows("zones", List.of(zone("XA", 0, 4), zone("XB", 3, 10)));

    assertThat(charged(overlapping)).containsExactly("313", "536");
    assertThat(overlapping.calculate().finding("zonesOverlap")).containsExactly("[XA, XB]", "XA");
  }

  @Test
  void aFlightThatCannotBePlacedIsRefused() {
    assertThat(flight.cell("flights", 1, "from", "ZZZZ").cell("flights", 1, "to", "NONE").faults())
        .containsExactly("airportUnknown@flights[1].from", "airportUnknown@flights[1].to");
    assertThat(flight.cell("flights", 1, "to", "ANTI").faults())
        .containsExactly("oppositePoints@flights[1].to");
    assertThat(flight.without("zones").faults()).containsExactly("noDistances@flights[1].id");
    assertThat(flight.cell("zones", 2, "outline", "XB").faults())
        .containsExactly("notAnOutline@zones[2].outline");
  }
}
