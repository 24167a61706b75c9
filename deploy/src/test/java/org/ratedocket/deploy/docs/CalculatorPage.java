package org.ratedocket.deploy.docs;

import static org.ratedocket.deploy.docs.Markdown.code;
import static org.ratedocket.deploy.docs.Markdown.link;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Description;
import org.ratedocket.application.calculation.Report.TakenReading;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;

/** The reference page of one calculator. */
final class CalculatorPage {
  private final Markdown page = new Markdown();
  private final Description calculator;

  private CalculatorPage(Description calculator) {
    this.calculator = calculator;
  }

  static String of(Calculator declared, String regime) {
    CalculatorPage writer = new CalculatorPage(Description.of(declared, Wording.ENGLISH));
    writer.introduction(regime, "domain/src/main/resources/" + declared.exampleResource());
    writer.inputs();
    writer.results();
    writer.charts();
    writer.parameters();
    writer.readings(regime);
    return writer.page.toString();
  }

  /** The input that sets the reading aside, with its options; empty if there is none. */
  static String alternative(Description calculator, TakenReading reading) {
    Term input = calculator.alternativeTo(reading);
    return input == null ? "" : code(input.name()) + ": " + options(input);
  }

  private void introduction(String regime, String example) {
    page.heading(1, calculator.title())
        .block(code(calculator.id()) + " · " + link(regime, "README.md" + Markdown.anchor(regime)))
        .block(calculator.purpose())
        .heading(2, "Example")
        .block(
            "The "
                + link("example request", "../../" + example)
                + " has made-up figures. Add `--explain` for every step, or `--json` for programs.")
        .block("```sh\n./ratedocket calc " + example + "\n```")
        .heading(2, "Law")
        .table(
            "Version|Id|Period",
            calculator.rules().stream()
                .map(rule -> List.of(rule.name(), code(rule.id()), rule.inForce())));
  }

  private void inputs() {
    page.heading(2, "Inputs");
    for (Description.Part section : calculator.sections()) {
      page.heading(3, section.title());
      inputs("Name", section.inputs());
      for (Term table : tables(section.inputs())) {
        page.block("Each row of " + code(table.name()) + ":");
        inputs("Column", table.columns());
      }
    }
  }

  private void inputs(String heading, List<Term> terms) {
    page.table(
        heading + "|Meaning|Kind|Required|Limits",
        terms.stream()
            .map(
                term ->
                    List.of(
                        code(term.name()),
                        meaning(term),
                        kind(term),
                        term.required() ? "Yes" : "No",
                        String.join(" ", term.rules()))));
  }

  private void results() {
    page.heading(2, "Results");
    results("Name", calculator.results());
    for (Term table : tables(calculator.results())) {
      page.block("Each row of " + code(table.name()) + ":");
      results("Column", table.columns());
    }
  }

  private void results(String heading, List<Term> terms) {
    page.table(
        heading + "|Meaning|Kind|Given",
        terms.stream()
            .map(
                term ->
                    List.of(
                        code(term.name()),
                        term.label(),
                        kind(term),
                        term.required() ? "Always" : "Where it applies")));
  }

  private void charts() {
    if (!calculator.charts().isEmpty()) {
      page.heading(2, "Charts")
          .table(
              "Chart|Shows|Drawn from",
              calculator.charts().stream()
                  .map(
                      chart ->
                          List.of(
                              chart.title(),
                              chart.caption(),
                              chart.results().stream()
                                  .map(Markdown::code)
                                  .collect(Collectors.joining(", ")))));
    }
  }

  private void parameters() {
    if (!calculator.parameters().isEmpty()) {
      page.heading(2, "Parameters")
          .table(
              "Parameter|Value|From|Provision",
              calculator.parameters().stream()
                  .map(
                      value ->
                          List.of(
                              value.label(),
                              value.shown(),
                              value.since().toString(),
                              value.citation().text())));
    }
  }

  private void readings(String regime) {
    if (!calculator.readings().isEmpty()) {
      page.heading(2, "Readings")
          .block(
              "The "
                  + link("register", "../readings.md" + Markdown.anchor(regime))
                  + " gives the passage and the reason for each.")
          .table(
              "Reading|What we take it to mean|Provision|Chosen with",
              calculator.readings().stream()
                  .map(
                      reading ->
                          List.of(
                              reading.title(),
                              reading.meaning(),
                              reading.citation().text(),
                              alternative(calculator, reading))));
    }
  }

  private static List<Term> tables(List<Term> terms) {
    return terms.stream().filter(term -> !term.columns().isEmpty()).toList();
  }

  private static String meaning(Term term) {
    return term.help().isEmpty() ? term.label() : term.label() + ". " + term.help();
  }

  private static String kind(Term term) {
    if (term.kind().equals("choice")) {
      return "One of " + options(term);
    }
    return Stream.of(term.kindLabel(), term.unit())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static String options(Term choice) {
    return choice.options().stream()
        .map(option -> code(option.code()) + " (" + option.label() + ")")
        .collect(Collectors.joining(", "));
  }
}
