package org.ratedocket.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.domain.geography.ZoneTable;
import org.ratedocket.domain.reference.Changes;
import org.ratedocket.domain.reference.CommonDatasets;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.ImportMode;

class GeoJsonTest {
  private static final String RING = "[[0,0],[1.50,0],[1,1,300],[0,0]]";
  private static final String AREA = "{'type':'Polygon','coordinates':[" + RING + "]}";
  private static final String ROW = "XA|POLYGON ((0 0, 1.5 0, 1 1, 0 0))";
  private static final String FILE = collection(feature("'zone':'XA'", AREA));

  private static String feature(String properties, String geometry) {
    return "{'type':'Feature','properties':{%s},'geometry':%s}"
        .formatted(properties, geometry)
        .replace('\'', '"');
  }

  private static String collection(String... features) {
    return "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", features) + "]}";
  }

  private static Read read(String text, String... answers) {
    return Read.of(ZoneTable.ZONES, text, answers);
  }

  @Test
  void eachFeatureIsARowThatKnowsItsNumber() {
    String parts = "{'type':'MultiPolygon','coordinates':[[%s],[[[5,5],[6,5],[6,6],[5,5]]]]}";
    Read read =
        read(
            collection(feature("'Zone':' XA '", AREA), feature("'Zone':7", parts.formatted(RING))));

    assertThat(read.rows())
        .containsExactly(ROW, "7|MULTIPOLYGON (((0 0, 1.5 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))");
    assertThat(read.result().rows().get(1).get("outline").cell().row()).isEqualTo(2);
  }

  @Test
  void readsALoneFeatureAGeometryCollectionAndASpreadsheet() {
    String gathered = "{'type':'GeometryCollection','geometries':[" + AREA + "]}";

    assertThat(read(feature("'zone':'XA'", gathered)).rows()).containsExactly(ROW);
    assertThat(read("zone,outline\nXA,\"POLYGON((0 0,1.5 0,1 1,0 0))\"").rows())
        .containsExactly(ROW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithOrWithoutItsMark(String charset) throws IOException {
    assertThat(Read.of(ZoneTable.ZONES, FILE.getBytes(charset)).rows()).containsExactly(ROW);
    assertThat(Read.of(ZoneTable.ZONES, ("\ufeff" + FILE).getBytes(charset)).rows())
        .containsExactly(ROW);
  }

  @Test
  void moreValuesThanMemoryCouldHoldAreRefusedUnread() {
    assertThat(read("[" + "{},".repeat(1_500_001)).faults())
        .singleElement()
        .asString()
        .contains("1,000,000 points");
  }

  @Test
  void readsItPacked() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write(FILE.getBytes(UTF_8));
    }

    assertThat(Read.of(ZoneTable.ZONES, gzip.toByteArray()).rows()).containsExactly(ROW);
    assertThat(zipped("manual.txt", "a.geojson").rows()).containsExactly(ROW);
    assertThat(zipped("a.geojson", "b.json").faults())
        .singleElement()
        .asString()
        .contains("a.geojson, b.json");
  }

  @Test
  void asksWhichPropertyHoldsTheZone() {
    String file = collection(feature("'icao':'XA','code':'XAAAFIR'", AREA));

    assertThat(read(file).openKeys()).containsExactly("column.zone");
    assertThat(read(file, "column.zone", "icao").rows()).containsExactly(ROW);
    assertThat(read(file, "column.zone", "state").problems())
        .containsExactly(
            "The features have no property “state”. Which property holds “Charging zone”?");
  }

  @Test
  void namesEachFaultWithItsFeature() {
    String polygon = "{'type':'Polygon','coordinates':%s}";
    Read read =
        read(
            collection(
                feature("'zone':'XA'", AREA),
                feature("'zone':null", AREA),
                feature("'zone':'XC'", "null"),
                feature("'zone':'XD'", "{'type':'Point','coordinates':[0,0]}"),
                feature("'zone':'XE'", polygon.formatted(RING)),
                feature("'zone':'XF'", polygon.formatted("[[[0,0],[1,0],[1,1],[0,1]]]")),
                feature("'zone':'XG'", polygon.formatted("[[[0,0],[1,'x'],[1,1],[0,0]]]")),
                feature("'zone':'XH'", polygon.formatted("[[[0,0],[50,120],[1,1],[0,0]]]")),
                feature("'zone':'XI'", polygon.formatted("[[[0,0],[2,2],[2,0],[0,2],[0,0]]]")),
                feature("'zone':'XJ'", polygon.formatted("[]")),
                "5"));

    assertThat(read.faults())
        .containsExactly(
            "Feature 2: Its property “zone” is missing or empty.",
            "Feature 3 (XC): It has no geometry.",
            "Feature 4 (XD): Its geometry is of the type “Point”, and a zone must be a Polygon or a MultiPolygon.",
            "Feature 5 (XE): Its coordinates are not nested as those of a Polygon must be.",
            "Feature 6 (XF): The ring that starts at 0° N 0° E does not end there.",
            "Feature 7 (XG): “[1,\"x\"]” is not a longitude and a latitude, as two numbers.",
            "Feature 8 (XH): The point 50, 120 is not on the globe. Give longitude first and then latitude, both in degrees.",
            "Feature 9 (XI): The outline crosses or doubles back on itself near 1° N 1° E.",
            "Feature 10 (XJ): The outline is empty.",
            "Feature 11: It is not a GeoJSON feature.");
  }

  @Test
  void saysWhatIsWrongWithTheWholeFile() {
    String projected = "{\"crs\":{\"properties\":{\"name\":\"EPSG:3857\"}}," + FILE.substring(1);
    byte[] western = FILE.replace("XA", "É").getBytes(StandardCharsets.ISO_8859_1);

    assertThat(read(FILE.substring(0, 60)).faults().get(0)).contains("as JSON at line 1");
    assertThat(read(FILE + "\n" + FILE).faults().get(0)).contains("as JSON at line 2");
    assertThat(read("[1]").faults().get(0)).contains("not GeoJSON");
    assertThat(read(collection()).faults().get(0)).contains("no features");
    assertThat(read(feature("", AREA)).faults().get(0)).contains("Give each a property “zone”");
    assertThat(read(projected).faults().get(0)).contains("EPSG:3857");
    assertThat(Read.of(ZoneTable.ZONES, western).faults().get(0)).contains("UTF-8");
  }

  @Test
  void aNewVersionOfTheDatasetReplacesOnlyTheZonesInTheFile() {
    Dataset dataset = CommonDatasets.CHARGING_ZONES;
    String first =
        collection(
            feature("'zone':'XA'", AREA),
            feature("'zone':'XB'", AREA),
            feature("'zone':'XB'", AREA));
    var before = Read.of(dataset.table(), first).result().rows();
    var file =
        Read.of(dataset.table(), feature("'zone':'XB'", AREA.replace("1.50", "2"))).result().rows();

    var after = ImportMode.MERGE.apply(dataset, before, file);
    Changes changes = Changes.between(dataset, before, after);

    assertThat(dataset.check(after)).isEmpty();
    assertThat(List.of(changes.unchanged(), changes.changed().size(), changes.removed().size()))
        .containsExactly(1, 1, 1);
    assertThat(Read.say(dataset.help())).contains("GeoJSON");
  }

  private static Read zipped(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(FILE.getBytes(UTF_8));
      }
    }
    return Read.of(ZoneTable.ZONES, bytes.toByteArray());
  }
}
