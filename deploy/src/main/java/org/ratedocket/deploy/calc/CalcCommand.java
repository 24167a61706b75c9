package org.ratedocket.deploy.calc;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.json.Json;
import org.ratedocket.web.json.ProblemJson;
import org.ratedocket.web.json.ReportJson;
import org.ratedocket.web.workbook.LiveWorkbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Answers each request in turn. A refusal does not stop the rest, but makes the exit status 1. */
@Command(
    name = "calc",
    abbreviateSynopsis = true,
    sortOptions = false,
    description = "Calculate, with no server and no database.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CalcCommand implements Callable<Integer> {
  static final Texts LABELS = Texts.beside(CalcCommand.class);

  private final Wording wording = Wording.ENGLISH;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "REQUEST.json",
      description = "{\"calculator\": ..., \"inputs\": {...}}")
  private List<Path> requests;

  @Option(names = "--json", description = "One line of JSON for each request, in order.")
  private boolean json;

  @Option(names = "--explain", description = "Give every step, down to inputs and parameters.")
  private boolean explain;

  @Option(
      names = "--tables-to",
      paramLabel = "DIR",
      description =
          "Save each result table as DIR/NAME.csv, and leave it out of the output. With several requests, each gets a folder in DIR.")
  private @Nullable Path tablesTo;

  @Option(
      names = "--workbook",
      paramLabel = "FILE.xlsx",
      description = "Also write the calculation as a workbook with live formulas. For one request.")
  private @Nullable Path workbook;

  @Mixin private TableOptions tables;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public Integer call() {
    tables.check(spec.commandLine());
    if (workbook != null) {
      new WorkbookFile(workbook)
          .check(spec.commandLine(), requests.size(), tables.files().values());
    }
    TableFiles files = new TableFiles(tables, this::note);
    Catalogue catalogue = Catalogue.installed();
    boolean refused = false;
    for (Path file : requests) {
      Form form = null;
      Entries entries = Entries.NONE;
      try {
        CalculationRequest request = read(file, catalogue);
        form = request.calculator().form();
        entries = files.fill(form, request.entries());
        print(file, calculate(file, request.calculator(), entries));
      } catch (Refusal refusal) {
        refused = true;
        print(file, ProblemJson.of(SourceRows.added(refusal, entries), form, wording));
      } catch (OutOfMemoryError e) {
        // All that the request took is free again by now.
        refused = true;
        Text cause = LABELS.text("outOfMemory", Runtime.getRuntime().maxMemory() >> 20);
        print(file, ProblemJson.of(new Refusal(null, cause), form, wording));
      }
      spec.commandLine().getOut().flush();
    }
    return refused ? 1 : 0;
  }

  private Report calculate(Path file, Calculator calculator, Entries entries) {
    if (tablesTo == null) {
      Outcome outcome = inFull(calculator, entries);
      return explain ? Reporter.explained(outcome, wording) : Reporter.brief(outcome, wording);
    }
    try (ResultFiles files = new ResultFiles()) {
      Outcome outcome =
          explain || workbook != null
              ? inFull(calculator, entries)
              : calculator.calculateInBulk(entries, files);
      files.save(
          outcome, requests.size() == 1 ? tablesTo : tablesTo.resolve(folder(file)), this::note);
      return (explain
              ? Reporter.explained(outcome, wording)
              : Reporter.brief(outcome.withoutRows(), wording))
          .withoutTables();
    } catch (ResultFiles.Unwritable e) {
      throw e.refusal();
    }
  }

  private Outcome inFull(Calculator calculator, Entries entries) {
    Outcome outcome = calculator.calculate(entries);
    if (workbook != null) {
      Report explained = Reporter.explained(outcome, wording);
      new WorkbookFile(workbook)
          .write(LiveWorkbook.of(calculator.form(), entries, explained), this::note);
    }
    return outcome;
  }

  /** The request's name, after its position if another has the same. */
  private String folder(Path request) {
    String name = String.valueOf(request.getFileName());
    boolean shared =
        requests.stream().filter(other -> String.valueOf(other.getFileName()).equals(name)).count()
            > 1;
    return (shared ? (requests.indexOf(request) + 1) + "-" : "")
        + name.replaceFirst("(?i)(?<=.)\\.json$", "");
  }

  private void note(Text note) {
    if (!json) {
      spec.commandLine().getErr().println(wording.say(note));
    }
  }

  private static CalculationRequest read(Path file, Catalogue catalogue) {
    try (InputStream in = Files.newInputStream(file)) {
      return CalculationRequest.read(in, catalogue);
    } catch (NoSuchFileException e) {
      throw new Refusal(null, LABELS.text("noSuchFile", file.toString()));
    } catch (IOException e) {
      throw new Refusal(
          null, LABELS.text("unreadable", file.toString(), String.valueOf(e.getMessage())));
    }
  }

  private void print(Path file, Report report) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(ReportJson.write(report));
      return;
    }
    if (requests.size() > 1) {
      out.println("== " + file);
    }
    new ReportText(report, wording, out).print();
  }

  private void print(Path file, ObjectNode problem) {
    if (json) {
      spec.commandLine().getOut().println(Json.object().set("error", problem));
      return;
    }
    PrintWriter err = spec.commandLine().getErr();
    err.println(wording.say(LABELS.text("refused", file.toString())));
    problem
        .path("faults")
        .forEach(
            fault -> err.println("  - " + fault.path("detail").asText().replace('\u00a0', ' ')));
    err.flush();
  }
}
