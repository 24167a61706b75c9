package org.ratedocket.deploy.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.Invoicing;
import org.ratedocket.application.account.Operators;
import org.ratedocket.application.billing.Bases;
import org.ratedocket.application.billing.Debtors;
import org.ratedocket.application.billing.RunArchive;
import org.ratedocket.application.billing.RunDecisions;
import org.ratedocket.application.billing.RunStarts;
import org.ratedocket.application.billing.RunWorker;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.application.reference.DatasetArchive;
import org.ratedocket.application.reference.DatasetImports;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.reference.ImportMode;
import org.ratedocket.imports.SpreadsheetImporter;
import org.ratedocket.web.json.CalculationRequest;

/**
 * Two months of made-up flights over made-up zones: one issued, and one that waits with a few held.
 */
@Singleton
class DemoBillingRuns {
  private static final int AFTER_THE_OTHER_DEMOS = 3_000;
  private static final int PATIENCE_SECONDS = 600;
  private static final String REGIME = "eu-route";
  private static final String HEADINGS = "id,date,from,to,operator,aircraftType,exemption";
  private static final YearMonth FIRST = YearMonth.of(2026, 10);
  private static final List<String> AIRPORTS =
      List.of("XAAA,44.6,-33.2", "XAAB,48.1,-30.4", "XBBB,43.9,-25.1", "XCCC,47.7,-20.9");
  private static final List<String> TYPES = List.of("A20N,79", "B38M,82.2", "E190,51.8", "AT76,23");
  private static final Map<String, String> RATES =
      Map.of("XA", "41.20", "XB", "57.85", "XC", "33.60");

  private final RunArchive runs;
  private final DatasetArchive datasets;
  private final Debtors debtors;
  private final Books books;
  private final Switchboard switchboard;
  private final Organisations organisations;

  DemoBillingRuns(
      RunArchive runs,
      DatasetArchive datasets,
      Debtors debtors,
      Books books,
      Organisations organisations,
      Switchboard switchboard) {
    this.switchboard = switchboard;
    this.books = books;
    this.organisations = organisations;
    this.runs = runs;
    this.datasets = datasets;
    this.debtors = debtors;
  }

  void start(
      @Observes @Priority(AFTER_THE_OTHER_DEMOS) StartupEvent event,
      @ConfigProperty(name = "ratedocket.demo") boolean wanted) {
    if (wanted) {
      QuarkusTransaction.requiringNew()
          .timeout(PATIENCE_SECONDS)
          .call(() -> runs.runs().nextNumber() == 1 && isUntouched() && fill());
    }
  }

  /** Made-up places must never be mixed into data that someone has loaded. */
  private boolean isUntouched() {
    return Stream.of("airports", "charging-zones", "aircraft-types", "unit-rates")
        .allMatch(id -> datasets.datasets().current(id).isEmpty());
  }

  private boolean fill() {
    Entries example =
        CalculationRequest.example(runs.catalogue().calculator("eu-route-charge"), runs.catalogue())
            .entries();
    load("airports", "icao,latitude,longitude", AIRPORTS.stream());
    load("aircraft-types", "aircraftType,mtow", TYPES.stream());
    load(
        "charging-zones",
        "zone\toutline",
        example.rows("zones").stream()
            .map(
                zone ->
                    requireNonNull(zone.get("zone")).text()
                        + "\t"
                        + requireNonNull(zone.get("outline")).text()));
    load(
        "unit-rates",
        "zone,from,to,rate",
        Stream.of(FIRST, FIRST.plusMonths(1))
            .flatMap(
                month ->
                    new TreeMap<>(RATES)
                        .entrySet().stream()
                            .map(
                                rate ->
                                    String.join(
                                        ",",
                                        rate.getKey(),
                                        month.atDay(1).toString(),
                                        month.atEndOfMonth().toString(),
                                        rate.getValue()))));
    List<String> operators = List.of("XAL", "XBL");
    operators.stream()
        .filter(code -> !debtors.operators().codes().contains(code))
        .forEach(this::register);
    load(
        "eu-zone-options",
        "zone,state,vatRate",
        Stream.of(
            "XA," + Story.word("billing.state.west") + ",",
            "XB," + Story.word("billing.state.east") + ",21",
            "XC," + Story.word("billing.state.east") + ",21"));
    issue(REGIME, HEADINGS, flights(FIRST, operators));

    YearMonth month = FIRST.plusMonths(1);
    List<String> flights = flights(month, operators);
    String known = "," + month.atDay(29) + ",XAAA,";
    flights.addAll(
        List.of(
            flights.get(0),
            "X901" + known + "XCCC," + operators.get(0) + ",A20,",
            "X902" + known + "XCCX," + operators.get(0) + ",E190,",
            "X903" + known + "XBBB,XZZ,E190,"));
    priced(REGIME, month, HEADINGS, flights);
    return true;
  }

  /** In the month of its first flight. */
  void issue(String regime, String headings, List<String> flights) {
    YearMonth month = YearMonth.from(LocalDate.parse(flights.get(0).split(",", 3)[1]));
    UUID run = priced(regime, month, headings, flights);
    RunArchive later = at(month.plusMonths(1).atDay(5));
    new RunDecisions(
            later,
            new Bases(later, datasets.datasets(), debtors),
            new Debtors(debtors.operators(), new Invoicing(books.at(later.clock()))))
        .issue(Story.caller(DemoAccount.APPROVER), run, 2);
  }

  private void register(String code) {
    new Operators(
            books.at(at(FIRST.minusMonths(1).atDay(1)).clock()),
            organisations,
            new SpreadsheetImporter())
        .save(
            Story.caller(DemoAccount.ADMIN),
            Map.of(
                "code",
                code,
                "name",
                Story.word("billing.operator." + code),
                "address",
                Story.word("billing.address"),
                "country",
                code.equals("XAL") ? "PT" : "CH",
                "organisation",
                code.equals("XAL") ? "airline" : ""),
            0);
  }

  private static List<String> flights(YearMonth month, List<String> operators) {
    Random chance = new Random(month.getMonthValue());
    List<String> flights = new ArrayList<>();
    for (int number = 0; number < 120; number++) {
      String operator = operators.get(number % operators.size());
      int from = chance.nextInt(AIRPORTS.size());
      flights.add(
          String.join(
              ",",
              operator + (100 + number),
              month.atDay(1 + number / 5).toString(),
              code(AIRPORTS, from),
              code(AIRPORTS, from + 1 + chance.nextInt(AIRPORTS.size() - 1)),
              operator,
              code(TYPES, chance.nextInt(TYPES.size())),
              number % 40 == 39 ? "searchAndRescue" : ""));
    }
    return flights;
  }

  private static String code(List<String> lines, int index) {
    return lines.get(index % lines.size()).split(",", 2)[0];
  }

  /** Does the run's jobs itself, so that the demo is whole when the app opens. */
  private UUID priced(String regime, YearMonth month, String headings, List<String> flights) {
    RunArchive archive = at(month.plusMonths(1).atDay(3));
    Bases bases = new Bases(archive, datasets.datasets(), debtors);
    SourceFile file =
        SourceFile.of(
            Story.word("billing.file", month.toString()), lines(headings, flights.stream()));
    UUID id =
        new RunStarts(archive, bases, switchboard)
            .upload(
                Story.caller(DemoAccount.ANALYST),
                new RunStarts.Request(regime, month.toString(), file, Choices.NONE))
            .id();
    RunWorker worker = new RunWorker(archive, bases, new SpreadsheetImporter());
    worker.read(id);
    archive.chunks().of(id).forEach(chunk -> worker.price(id, chunk));
    return id;
  }

  private void load(String dataset, String headings, Stream<String> rows) {
    Upload file = new Upload(Story.word("billing.data", dataset), lines(headings, rows));
    new DatasetImports(
            datasets, new SpreadsheetImporter(), runs.catalogue(), at(FIRST.atDay(1)).clock())
        .confirm(
            Story.caller(DemoAccount.ADMIN),
            0,
            new DatasetImports.Request(
                dataset, file, ImportMode.MERGE, Choices.NONE.with("decimal", "point")));
  }

  private static byte[] lines(String headings, Stream<String> rows) {
    return Stream.concat(Stream.of(headings), rows)
        .collect(joining("\n", "", "\n"))
        .getBytes(UTF_8);
  }

  private RunArchive at(LocalDate day) {
    Clock clock = Clock.fixed(day.atTime(9, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
    return new RunArchive(
        runs.transactions(),
        runs.runs(),
        runs.files(),
        runs.chunks(),
        runs.flights(),
        runs.translations(),
        runs.jobs(),
        runs.history(),
        runs.catalogue(),
        clock);
  }
}
