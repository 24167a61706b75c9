package org.ratedocket.domain.geography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ratedocket.domain.geography.Shapes.atlas;
import static org.ratedocket.domain.geography.Shapes.box;
import static org.ratedocket.domain.geography.Shapes.flown;
import static org.ratedocket.domain.geography.Shapes.route;
import static org.ratedocket.domain.geography.Shapes.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtlasTest {
  private final Atlas neighbours = atlas(zone("B", box(4, -5, 10, 5)), zone("A", box(0, -5, 4, 5)));

  @Test
  void aRouteIsCutAtEachBorder() {
    assertThat(flown(neighbours, 1, 0, 9, 0)).containsExactly("A 300", "B 500");
    assertThat(flown(neighbours, 9, 0, 1, 0)).containsExactly("B 500", "A 300");
  }

  @Test
  void aRouteMayBeginOrEndOutsideEveryZone() {
    Track inbound = neighbours.trace(route(-20, 0, 5, 0));

    assertThat(inbound.startsIn()).isEmpty();
    assertThat(inbound.endsIn()).contains("B");
    assertThat(flown(neighbours, -20, 0, 30, 0)).containsExactly("A 400", "B 600");
    assertThat(flown(neighbours, -20, 0, -1, 0)).isEmpty();
  }

  @Test
  void holesAndSeparatePartsBreakAStretch() {
    Atlas enclave =
        atlas(zone("A", box(0, -5, 10, 5), box(2, -1, 5, 1)), zone("B", box(2, -1, 3, 1)));
    String parts = "MULTIPOLYGON ((%s), (%s))".formatted(box(0, -1, 1, 1), box(3, -1, 5, 1));

    assertThat(flown(enclave, 1, 0, 9, 0)).containsExactly("A 100", "B 100", "A 400");
    assertThat(flown(atlas(new Atlas.Region("A", Outline.read(parts))), -1, 0, 9, 0))
        .containsExactly("A 100", "A 200");
  }

  @Test
  void stackedAndAdjoiningRegionsOfAZoneCountOnce() {
    Atlas stacked =
        atlas(
            zone("A", box(0, -5, 4, 5)), zone("A", box(4, -5, 8, 5)), zone("A", box(2, -5, 9, 5)));

    assertThat(flown(stacked, -1, 0, 12, 0)).containsExactly("A 900");
    assertThat(stacked.trace(route(-1, 0, 12, 0)).overlaps()).isEmpty();
  }

  @Test
  void whatTwoZonesClaimGoesToOneAndIsReported() {
    Atlas overlapping = atlas(zone("B", box(3, -5, 10, 5)), zone("A", box(0, -5, 4, 5)));

    assertThat(flown(overlapping, 9, 0, 1, 0)).containsExactly("B 500", "A 300");
    assertThat(overlapping.trace(route(9, 0, 1, 0)).overlaps()).containsExactly(List.of("A", "B"));
  }

  @Test
  void aRouteAlongABorderCountsOnce() {
    assertThat(flown(neighbours, 4, -8, 4, 8)).containsExactly("A 1000");
    assertThat(neighbours.trace(route(4, -8, 4, 8)).overlaps()).isEmpty();
  }

  @Test
  void touchingACornerIsNoCrossing() {
    assertThat(flown(atlas(zone("A", "(0 0, 2 2, -2 2, 0 0)")), -5, 0, 5, 0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON ((175 -5, -177 -5, -177 5, 175 5, 175 -5))",
        "POLYGON ((-177 5, 175 5, 175 -5, -177 -5, -177 5))",
        "POLYGON ((175 -5, 183 -5, 183 5, 175 5, 175 -5))",
        "POLYGON ((175 -5, 180 -5, -180 -6, -177 -5, -177 5, -180 5, 180 5, 175 5, 175 -5))",
        "MULTIPOLYGON (((175 -5, 180 -5, 180 5, 175 5, 175 -5)), ((-180 -5, -177 -5, -177 5, -180 5, -180 -5)))"
      })
  void aZoneMayCrossTheAntimeridianHoweverItIsWritten(String outline) {
    Atlas pacific = atlas(new Atlas.Region("A", Outline.read(outline)));

    assertThat(flown(pacific, 170, 0, -170, 0)).containsExactly("A 800");
    assertThat(flown(pacific, -178, 0, 170, 0)).containsExactly("A 700");
    assertThat(flown(pacific, 180, -2, -180, 9)).containsExactly("A 700");
    assertThat(flown(pacific, -10, 0, 10, 0)).isEmpty();
  }

  @Test
  void aHoleMayLieBeyondTheAntimeridian() {
    Atlas pacific = atlas(zone("A", box(175, -5, -170, 5), box(-178, -1, -175, 1)));

    assertThat(flown(pacific, 170, 0, -160, 0)).containsExactly("A 700", "A 500");
  }

  @Test
  void aRouteMayCrossAPole() {
    assertThat(flown(atlas(zone("A", box(-180, 80, 180, 90))), 10, 70, -170, 60))
        .containsExactly("A 2000");
  }

  @Test
  void aGreatCircleBulgesOverABorderThatFollowsAParallel() {
    Atlas north = atlas(zone("A", box(-60, 60, 60, 80)));
    // By Napier's rules: the circle's highest latitude, and its arc from there down to 60°.
    double highest = Math.atan(Math.tan(Math.toRadians(59)) / Math.cos(Math.toRadians(20)));
    double half = Math.acos(Math.sin(Math.toRadians(60)) / Math.sin(highest));

    assertThat(north.trace(route(-20, 59, 20, 59)).stretches())
        .singleElement()
        .satisfies(stretch -> assertThat(stretch.span().angle()).isCloseTo(2 * half, within(1e-9)));
  }

  @Test
  void routePointsDecideEntryAndExitAndTheGreatCircleJoinsThose() {
    assertThat(flown(neighbours, 1, 0, 2, 3, 3, 0, 9, 0)).containsExactly("A 300", "B 500");
    assertThat(flown(neighbours, 1, 0, 1, 8, 6, 8, 6, 2)).containsExactly("A 500", "B 300");
  }

  @Test
  void aRouteOfNoLengthStillLiesInItsZone() {
    assertThat(flown(neighbours, 1, 1, 1, 1)).containsExactly("A 0");
  }

  @Test
  void oppositePointsHaveNoOneRoute() {
    assertThat(route(10, 20, -170, -20).isDefinite()).isFalse();
    assertThat(route(10, 20, 100, 0, -170, -20).isDefinite()).isTrue();
  }

  @Test
  void eachRouteIsTracedOnce() {
    assertThat(neighbours.trace(route(1, 0, 9, 0))).isSameAs(neighbours.trace(route(1, 0, 9, 0)));
  }

  @Test
  void onATiledGlobeEveryPointOfARouteIsInTheZoneOfItsStretch() {
    List<Atlas.Region> tiles = new ArrayList<>();
    for (int west = -170; west < 190; west += 20) {
      for (int south = -90; south < 90; south += 15) {
        tiles.add(zone(west + "/" + south, box(west, south, west + 20, south + 15)));
      }
    }
    Atlas globe = new Atlas(tiles);
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      double[] at = random.doubles(4, -1, 1).toArray();
      Route route = route(at[0] * 180, at[1] * 90, at[2] * 180, at[3] * 90);
      Leg leg = route.legs().get(0);
      List<Track.Stretch> stretches = globe.trace(route).stretches();
      assertThat(stretches.stream().mapToDouble(stretch -> stretch.span().angle()).sum())
          .isCloseTo(leg.length(), within(1e-8));
      for (Track.Stretch stretch : stretches) {
        for (double share : new double[] {0.001, 0.25, 0.75, 0.999}) {
          Position point = leg.at(stretch.from() + share * (stretch.to() - stretch.from()));
          int west = Math.floorMod((int) Math.floor((point.longitude() + 170) / 20), 18) * 20 - 170;
          int south = (int) Math.floor(point.latitude() / 15) * 15;
          assertThat(stretch.zone()).as("%s", route).isEqualTo(west + "/" + south);
        }
      }
    }
  }
}
