package org.ratedocket.web.billing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.geography.Atlas;
import org.ratedocket.domain.geography.Journey;
import org.ratedocket.domain.geography.Position;
import org.ratedocket.domain.geography.Route;
import org.ratedocket.domain.geography.Track;
import org.ratedocket.domain.geography.ZoneTable;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.page.Words;

class RouteMapTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  private static List<RouteMap> example(String id) {
    Calculator calculator = CATALOGUE.calculator(id);
    return RouteMap.of(calculator, CalculationRequest.example(calculator, CATALOGUE).entries(), 3);
  }

  @Test
  void onlyMeasuredFlightsHaveAMap() {
    assertThat(example("dk-route-charge")).isEmpty();
    assertThat(example("eu-route-charge"))
        .extracting(RouteMap::title)
        .containsExactly("Flight EX0452, from XAAA to XCCC");
  }

  @Test
  void aZoneKeepsItsColourWhenItIsEnteredAgain() {
    assertThat(example("eu-route-charge").get(0).stretches())
        .extracting(stretch -> stretch.zone() + stretch.colour())
        .containsExactly("XA1", "XB2", "XA1", "XC3");
  }

  @Test
  void theAntimeridianBreaksNeitherTheRouteNorAZone() {
    Atlas atlas =
        new Atlas(
            List.of(
                region("W", "POLYGON ((175 -2, 180 -2, 180 2, 175 2, 175 -2))"),
                region("E", "POLYGON ((-180 -2, -175 -2, -175 2, -180 2, -180 -2))"),
                region("FAR", "POLYGON ((0 -2, 5 -2, 5 2, 0 2, 0 -2))")));
    Track track = atlas.trace(new Route(List.of(new Position(0, 170), new Position(0, -170))));

    RouteMap map = RouteMap.of(new Journey("A", "P", "Q", track, atlas, new BigDecimal(6000)));

    assertThat(map.ends()).extracting(RouteMap.Mark::x).containsExactly("12.94%", "87.06%");
    assertThat(map.areas()).extracting(RouteMap.Area::zone).containsExactly("W", "E");
    assertThat(map.stretches().get(0).path()).endsWith("L800 500");
    assertThat(map.stretches().get(1).path()).startsWith("M800 500");
    assertThat(map.stretches()).extracting(RouteMap.Stretch::length).containsOnly("523.599 km");
  }

  @Test
  void aShortStretchGivesUpItsLabelButIsStillListed() {
    Atlas atlas =
        new Atlas(
            List.of(
                region("A", "POLYGON ((0 -2, 0.1 -2, 0.1 2, 0 2, 0 -2))"),
                region("B", "POLYGON ((0.1 -2, 0.5 -2, 0.5 2, 0.1 2, 0.1 -2))")));
    Track track = atlas.trace(new Route(List.of(new Position(0, -10), new Position(0, 10))));

    RouteMap map = RouteMap.of(new Journey("A", "P", "Q", track, atlas, new BigDecimal(6000)));

    assertThat(map.labels()).extracting(label -> label.mark().text()).containsExactly("B");
    assertThat(map.stretches()).extracting(RouteMap.Stretch::zone).containsExactly("A", "B");
  }

  @Test
  void theTagGivesEachStretchInWordsAsWellAsOnTheMap() throws IOException {
    RouteMap map = example("eu-route-charge").get(0);
    Engine engine =
        Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .addNamespaceResolver(new Words())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .build();
    String tag = Files.readString(Path.of("src/main/resources/templates/tags/routeMap.html"));

    String html =
        engine.parse(tag, Variant.forContentType(Variant.TEXT_HTML)).data("it", map).render();

    assertThat(html).contains(map.title(), map.route()).doesNotContain("style=");
    assertThat(map.stretches())
        .allSatisfy(stretch -> assertThat(html).contains(stretch.path(), stretch.length()));
  }

  private static Atlas.Region region(String zone, String outline) {
    return new Atlas.Region(zone, ZoneTable.OUTLINE.kind().read(outline));
  }
}
