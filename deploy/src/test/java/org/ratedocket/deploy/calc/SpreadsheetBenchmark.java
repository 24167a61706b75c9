package org.ratedocket.deploy.calc;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Prices made-up Danish flights from file to file, with {@code calc} and with LibreOffice. It needs
 * nothing but the JDK, and is run as a source file from the project's root; see docs/speed.md.
 */
final class SpreadsheetBenchmark {
  private static final String USAGE =
      "Options: --flights N, --runs N (of calc), --ways filled,array,imported or none, --keep DIR";
  private static final int SHEET_ROWS = 1_048_576;
  private static final String HEADINGS = "id,date,operator,aircraftType,mtow,km,ends,flightRules";

  /** The columns of calc's result file. # stands for the row, or for all rows in an array. */
  private static final List<String> FORMULAS =
      List.of(
          "=ROUND(SQRT(C#/50);2)",
          // Without this rounding, 20.2 - 20 falls short of 0.2, and some charges lose an øre.
          "=IF(D#>20*E#;ROUND(D#-20*E#;6);0)/100*G#",
          "=(C#<=2)+(F#=\"VFR\")",
          "=IF(I#;0;ROUND(335*H#;2))");

  private static final String RESULTS = "weightFactor,serviceUnits,exempt,charge";

  /** LibreOffice is spared the date and the type, and is told which columns are text. */
  private static final String READ = "44,34,76,1,1/2/2/9/3/2/4/9/5/1/6/1/7/1/8/2,1033,false,false";

  private static final String WRITE = "44,34,76,1,,1033,false,true,false";

  /** Types with their lightest and heaviest versions in kilograms, the commonest first. */
  private record Type(String code, int lightest, int heaviest) {}

  private static final List<Type> TYPES =
      List.of(
          new Type("DC9", 41_000, 55_000),
          new Type("MD81", 63_000, 68_000),
          new Type("B732", 45_000, 58_000),
          new Type("B727", 76_000, 95_000),
          new Type("F27", 18_000, 20_800),
          new Type("A310", 132_000, 164_000),
          new Type("DC10", 195_000, 263_000),
          new Type("B742", 350_000, 378_000),
          new Type("SF34", 12_300, 13_200),
          new Type("BE20", 5_600, 6_400),
          new Type("C550", 6_000, 6_900),
          new Type("PA34", 1_900, 2_160),
          new Type("C172", 1_000, 1_160));

  private final Path folder;
  private final int flights;

  private SpreadsheetBenchmark(Path folder, int flights) {
    this.folder = folder;
    this.flights = flights;
  }

  public static void main(String[] arguments) throws Exception {
    Map<String, String> options =
        new HashMap<>(
            Map.of("--flights", "1000000", "--runs", "3", "--ways", "filled", "--keep", ""));
    for (int i = 0; i < arguments.length; i += 2) {
      if (i + 1 == arguments.length || options.put(arguments[i], arguments[i + 1]) == null) {
        throw new IllegalArgumentException(USAGE);
      }
    }
    String keep = options.get("--keep");
    Path folder =
        keep.isEmpty()
            ? Files.createTempDirectory("benchmark")
            : Files.createDirectories(Path.of(keep).toAbsolutePath());
    try {
      new SpreadsheetBenchmark(folder, Integer.parseInt(options.get("--flights")))
          .compare(Integer.parseInt(options.get("--runs")), options.get("--ways"));
    } finally {
      if (keep.isEmpty()) {
        delete(folder);
      }
    }
  }

  private void compare(int runs, String ways) throws Exception {
    Path few = writeFlights("few.csv", 1_000);
    Path all = writeFlights("flights.csv", flights);
    Files.writeString(
        folder.resolve("bill.json"), "{\"calculator\": \"dk-route-charge\", \"inputs\": {}}");
    say("%,d flights in %,d MB", flights, Files.size(all) >> 20);

    // Each program first does a small job untimed, which builds it or makes its profile.
    calc(few);
    List<Double> times = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      times.add(calc(all));
      say("calc, run %d: %.2f s", run + 1, times.get(run));
    }
    double median = times.stream().sorted().toList().get(runs / 2);
    BigDecimal total = total(folder.resolve("out/flights.csv"));
    say("calc: %.2f s (median), DKK %,.2f", median, total);
    if (!Files.readString(folder.resolve("log")).contains("\"total\":\"" + plain(total) + "\"")) {
      throw new IllegalStateException("The charges in calc's file do not add up to its total");
    }
    if (ways.equals("none") || flights >= SHEET_ROWS) {
      say("LibreOffice is left out; a sheet holds %,d rows", SHEET_ROWS);
      return;
    }
    installMacro();
    for (String way : ways.split(",", -1)) {
      libreOffice(way, few);
      double seconds = libreOffice(way, all);
      BigDecimal theirs = total(folder.resolve("sheet/flights.csv"));
      say(
          "LibreOffice, %s: %.2f s, DKK %,.2f; calc is %.1f times as fast",
          way, seconds, theirs, seconds / median);
      if (theirs.compareTo(total) != 0) {
        throw new IllegalStateException("The totals differ by " + theirs.subtract(total));
      }
    }
  }

  /** A month's traffic of 400 operators, whose 6,000 aircraft each have a weight of their own. */
  private Path writeFlights(String name, int count) throws IOException {
    Random random = new Random(1988);
    List<String> aircraft = new ArrayList<>();
    for (int i = 0; i < 6_000; i++) {
      Type type = TYPES.get(skewed(random, TYPES.size()));
      int kilograms = random.nextInt(type.lightest(), type.heaviest());
      String operator = Integer.toString(13_000 + 83 * skewed(random, 400), 36);
      aircraft.add(
          String.join(
              ",",
              "X" + operator.toUpperCase(Locale.ROOT),
              type.code(),
              plain(BigDecimal.valueOf(kilograms, 3))));
    }
    Path file = folder.resolve(name);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write(HEADINGS + "\n");
      for (int i = 0; i < count; i++) {
        int day = 1 + (int) (31L * i / count);
        out.write(
            String.join(
                ",",
                "DK" + (10_000_000 + i),
                "1989-03-" + (day < 10 ? "0" : "") + day,
                aircraft.get(random.nextInt(aircraft.size())),
                plain(BigDecimal.valueOf(random.nextInt(150, 6_500), 1)),
                Integer.toString(skewed(random, 3)),
                random.nextInt(50) == 0 ? "VFR\n" : "IFR\n"));
      }
    }
    return file;
  }

  private static int skewed(Random random, int bound) {
    return Math.min(random.nextInt(bound), random.nextInt(bound));
  }

  private double calc(Path file) throws Exception {
    ProcessBuilder calc =
        new ProcessBuilder(
            "./ratedocket",
            "calc",
            folder.resolve("bill.json").toString(),
            "--json",
            "--table",
            "flights=" + file,
            "--tables-to",
            folder.resolve("out").toString());
    calc.environment().merge("RATEDOCKET_JAVA_OPTS", "-Xmx512m", (own, heap) -> heap + " " + own);
    return time(calc);
  }

  private double libreOffice(String way, Path file) throws Exception {
    Path out = Files.createDirectories(folder.resolve("sheet"));
    Files.deleteIfExists(out.resolve(file.getFileName()));
    return switch (way) {
      case "filled", "array" ->
          soffice(
              "macro:///Standard.Module1.Price(\"%s\",\"%s\",\"%s\")"
                  .formatted(file.toUri(), out.resolve(file.getFileName()).toUri(), way));
      case "imported" ->
          soffice(
              "--infilter=CSV:" + READ + ",false,false,false,0,true",
              "--convert-to",
              "csv:Text - txt - csv (StarCalc):" + WRITE,
              "--outdir",
              out.toString(),
              withFormulas(file).toString());
      default -> throw new IllegalArgumentException(USAGE);
    };
  }

  /** Not timed, though a user would have to do it. */
  private Path withFormulas(Path file) throws IOException {
    Path copy = Files.createDirectories(folder.resolve("formulas")).resolve(file.getFileName());
    List<String> lines = Files.readAllLines(file);
    String formulas =
        String.join(",", FORMULAS.stream().map(SpreadsheetBenchmark::quoted).toList());
    try (BufferedWriter out = Files.newBufferedWriter(copy)) {
      out.write(HEADINGS + "," + RESULTS + "\n");
      for (int i = 1; i < lines.size(); i++) {
        out.write(lines.get(i) + "," + formulas.replace("#", Integer.toString(i + 1)) + "\n");
      }
    }
    return copy;
  }

  private void installMacro() throws Exception {
    soffice("--terminate_after_init");
    String macro =
        """
        Function Setting(name, value)
          Dim p As New com.sun.star.beans.PropertyValue
          p.Name = name : p.Value = value : Setting = p
        End Function

        Sub Price(source, target, way)
          csv = Setting("FilterName", "Text - txt - csv (StarCalc)")
          options = Setting("FilterOptions", "%s")
          book = StarDesktop.loadComponentFromURL(source, "_blank", 0, Array(csv, options, Setting("Hidden", True)))
          book.lockControllers() : book.addActionLock()
          book.IsUndoEnabled = False : book.IsAdjustHeightEnabled = False
          book.enableAutomaticCalculation(False)
          sheet = book.Sheets(0)
          cursor = sheet.createCursor() : cursor.gotoEndOfUsedArea(False)
          last = cursor.RangeAddress.EndRow
          sheet.getCellRangeByPosition(6, 0, 9, 0).setDataArray(Array(Split("%s", ",")))
          formulas = Array(%s)
          For i = 0 To 3
            cells = sheet.getCellRangeByPosition(6 + i, 1, 6 + i, last)
            If way = "array" Then
              formula = formulas(i)
              For Each c In Split("C D E F G H I")
                formula = Replace(formula, c + "#", c + "2:" + c + CStr(last + 1))
              Next
              cells.setArrayFormula(formula)
            Else
              sheet.getCellByPosition(6 + i, 1).Formula = Replace(formulas(i), "#", "2")
              cells.fillAuto(com.sun.star.sheet.FillDirection.TO_BOTTOM, 1)
            End If
          Next
          book.calculateAll()
          book.storeToURL(target, Array(csv, Setting("FilterOptions", "%s")))
          book.setModified(False)
          StarDesktop.terminate()
        End Sub
        """
            .formatted(
                READ,
                RESULTS,
                String.join(",", FORMULAS.stream().map(SpreadsheetBenchmark::quoted).toList()),
                WRITE);
    Files.writeString(
        folder.resolve("profile/user/basic/Standard/Module1.xba"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">%s</script:module>
        """
            .formatted(macro.replace("<", "&lt;")));
  }

  private double soffice(String... job) throws Exception {
    String profile = "-env:UserInstallation=" + folder.resolve("profile").toUri();
    return time(
        new ProcessBuilder(
            Stream.concat(
                    Stream.of("soffice", "--headless", "--norestore", profile), Stream.of(job))
                .toList()));
  }

  /** By the wall clock, from the start of the process to its end. */
  private double time(ProcessBuilder command) throws Exception {
    Path log = folder.resolve("log");
    long start = System.nanoTime();
    if (command.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor() != 0) {
      throw new IllegalStateException(command.command() + " failed: " + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Adds up the last column of a result file, which must have a line for each flight. */
  private BigDecimal total(Path results) throws IOException {
    BigDecimal total = BigDecimal.ZERO;
    int count = 0;
    try (Stream<String> lines = Files.lines(results)) {
      for (var line = lines.skip(1).iterator(); line.hasNext(); count++) {
        String text = line.next();
        total = total.add(new BigDecimal(text.substring(text.lastIndexOf(',') + 1)));
      }
    }
    if (count != flights) {
      throw new IllegalStateException(results + " has " + count + " flights");
    }
    return total;
  }

  private static String quoted(String text) {
    return "\"" + text.replace("\"", "\"\"") + "\"";
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // It runs with no library on its path.
  private static void say(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
