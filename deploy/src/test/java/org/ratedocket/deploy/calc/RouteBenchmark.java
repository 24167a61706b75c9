package org.ratedocket.deploy.calc;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.importing.TableImport;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.geography.Atlas;
import org.ratedocket.domain.geography.Position;
import org.ratedocket.domain.geography.Route;
import org.ratedocket.domain.geography.ZoneTable;
import org.ratedocket.domain.reference.ReferenceTables;
import org.ratedocket.imports.SpreadsheetImporter;

/**
 * Traces 20,000 different routes between random airports. Takes a file of airports and of zones.
 */
final class RouteBenchmark {
  private static final int ROUTES = 20_000;

  private RouteBenchmark() {}

  public static void main(String[] files) {
    List<Position> airports =
        read(files[0], ReferenceTables.AIRPORTS).stream()
            .map(row -> new Position(number(row, "latitude"), number(row, "longitude")))
            .toList();
    Atlas atlas =
        new Atlas(
            read(files[1], ZoneTable.ZONES).stream()
                .map(
                    row ->
                        new Atlas.Region(
                            row.get("zone").text(),
                            ZoneTable.OUTLINE.kind().read(row.get("outline").text())))
                .toList());
    List<Route> routes =
        new Random(1)
            .ints(0, airports.size() * airports.size())
            .distinct()
            .limit(Math.min(ROUTES, airports.size() * airports.size()))
            .mapToObj(
                pair ->
                    new Route(
                        List.of(
                            airports.get(pair / airports.size()),
                            airports.get(pair % airports.size()))))
            .filter(Route::isDefinite)
            .toList();
    time("First time", atlas, routes, 1);
    time("Again, 50 times each", atlas, routes, 50);
  }

  private static void time(String what, Atlas atlas, List<Route> routes, int times) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    long stretches = 0;
    for (int i = 0; i < times; i++) {
      stretches += routes.stream().mapToInt(route -> atlas.trace(route).stretches().size()).sum();
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %,d routes, %,d stretches, %.2f s of processor time%n",
        what,
        routes.size(),
        stretches,
        (threads.getCurrentThreadCpuTime() - start) / 1e9);
  }

  private static List<Map<String, Entry>> read(String file, Table table) {
    TableImport read =
        new SpreadsheetImporter()
            .readTable(SourceFile.of(file, Path.of(file)), table, Choices.NONE);
    if (!read.isComplete()) {
      throw new IllegalArgumentException(file + " does not import as it is; calc says why");
    }
    return read.rows();
  }

  private static double number(Map<String, Entry> row, String column) {
    return Double.parseDouble(row.get(column).text());
  }
}
