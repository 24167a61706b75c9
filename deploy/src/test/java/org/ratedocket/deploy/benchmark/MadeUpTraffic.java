package org.ratedocket.deploy.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** February 2020 as made-up flights between real airports, in the order of their days. */
record MadeUpTraffic(List<String> airports, List<String> types, List<String> operators) {
  static final YearMonth MONTH = YearMonth.of(2020, 2);
  static final int ROUTES = 20_000;

  /** Of a hundred flights one has an unknown type, one is exempt, and half state their weight. */
  void write(Path file, int flights, String prefix) throws IOException {
    Random chance = new Random(1);
    List<String> routes = routes(chance);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("id,date,from,to,operator,aircraftType,mtow,exemption\n");
      for (int flight = 0; flight < flights; flight++) {
        int kind = chance.nextInt(100);
        int tenths = 200 + chance.nextInt(3_000);
        out.write(
            String.join(
                ",",
                prefix + flight,
                MONTH.atDay(1 + (int) ((long) flight * MONTH.lengthOfMonth() / flights)).toString(),
                routes.get(chance.nextInt(ROUTES)),
                operators.get(chance.nextInt(operators.size())),
                kind == 0 ? "ZZZZ" : types.get(chance.nextInt(types.size())),
                kind < 50 ? "" : tenths / 10 + "." + tenths % 10,
                kind == 1 ? "searchAndRescue" : ""));
        out.write('\n');
      }
    }
  }

  private List<String> routes(Random chance) {
    Set<String> routes = new LinkedHashSet<>();
    while (routes.size() < ROUTES) {
      String from = airports.get(chance.nextInt(airports.size()));
      String to = airports.get(chance.nextInt(airports.size()));
      if (!from.equals(to)) {
        routes.add(from + "," + to);
      }
    }
    return List.copyOf(routes);
  }
}
