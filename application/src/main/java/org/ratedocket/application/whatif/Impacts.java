package org.ratedocket.application.whatif;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;

/** Staff try other parameters on all the filings of a type that the authority has accepted. */
public final class Impacts {

  private final Archive archive;
  private final Catalogue catalogue;
  private final Docket docket;

  public Impacts(Archive archive, Catalogue catalogue, Docket docket) {
    this.archive = archive;
    this.catalogue = catalogue;
    this.docket = docket;
  }

  /** Those that have a parameter to change and a number to watch. */
  public List<FilingType> types(Caller caller) {
    requireStaff(caller);
    return catalogue.filingTypes().stream().filter(Impacts::canRun).toList();
  }

  public static boolean canRun(FilingType type) {
    return !parameters(type).isEmpty() && !results(type).isEmpty();
  }

  /** Each with every value that it has had. */
  public static List<Lever.Statutory> parameters(FilingType type) {
    return type.calculator().parameters().stream()
        .map(
            parameter ->
                new Lever.Statutory(
                    parameter,
                    parameter.values().stream().map(Parameter.Dated::value).distinct().toList()))
        .toList();
  }

  /** The main result first. */
  public static List<Field<?>> results(FilingType type) {
    Calculator calculator = type.calculator();
    return Stream.concat(Stream.of(calculator.headline()), calculator.results().stream())
        .distinct()
        .<Field<?>>mapMulti(
            (item, found) -> {
              if (item instanceof Field<?> field && field.unit().isPresent()) {
                found.accept(field);
              }
            })
        .toList();
  }

  /** Takes values by the ids of the parameters' levers. With no result named, the main one. */
  public Impact run(
      Caller caller, String typeId, Map<String, String> typed, String result, Budget budget) {
    requireStaff(caller);
    FilingType type = catalogue.filingType(typeId);
    List<Change> changes = changes(type, typed);
    Gauge gauge = Gauge.among(results(type).stream().map(Gauge::of).toList(), result);
    List<Filing> accepted =
        archive
            .transactions()
            .run(
                () ->
                    archive
                        .filings()
                        .select(
                            new Filings.Selection(null, null, type.id(), Status.ACCEPTED, null),
                            Integer.MAX_VALUE))
            .stream()
            // Nobody on the staff deals with their own company.
            .filter(
                filing ->
                    filing.subject().isDetermination()
                        || !filing.subject().organisation().equals(caller.organisation()))
            .sorted(Comparator.comparing((Filing filing) -> filing.subject().period()).reversed())
            .toList();
    List<Impact.Line> lines =
        accepted.stream()
            .filter(filing -> filing.caseFile().standing().isInForce())
            .map(filing -> line(Basis.of(docket, caller, filing.id(), ""), changes, gauge, budget))
            .toList();
    return new Impact(type, changes, gauge.field(), lines, accepted.size() - lines.size());
  }

  static List<Change> changes(FilingType type, Map<String, String> typed) {
    if (typed.isEmpty()) {
      throw new Refusal(null, Levers.LABELS.text("needed.parameter"));
    }
    typed.keySet().stream()
        .filter(id -> !id.startsWith(Lever.Statutory.PREFIX))
        .findFirst()
        .ifPresent(
            id -> {
              throw new Refusal(Place.of(id), Levers.LABELS.text("onlyParameters", id));
            });
    return Scenario.read(new Levers(type.calculator(), Entries.NONE, parameters(type)), typed)
        .changes();
  }

  private static Impact.Line line(Basis basis, List<Change> changes, Gauge gauge, Budget budget) {
    boolean touched = false;
    try {
      WhatIf whatIf = new WhatIf(basis.calculator(), basis.entries(), budget);
      touched =
          whatIf.levers().parameters().stream()
              .anyMatch(
                  used ->
                      changes.stream().anyMatch(change -> change.lever().id().equals(used.id())));
      Outcome after =
          touched ? new Scenario(whatIf.levers(), changes).calculate(budget) : whatIf.actual();
      Impact.Effect effect =
          gauge
              .figure(whatIf.actual())
              .flatMap(
                  before ->
                      gauge
                          .figure(after)
                          .map(then -> new Impact.Effect(Bare.of(before), Bare.of(then))))
              .orElse(null);
      List<Field<?>> moved =
          results(basis.filing().type()).stream()
              .filter(field -> !value(field, whatIf.actual()).equals(value(field, after)))
              .toList();
      return new Impact.Line(
          basis.filing(),
          touched,
          basis.isUnderOtherCode(),
          moved,
          effect,
          effect == null ? Levers.LABELS.text("resultNotGiven") : null);
    } catch (Refusal refusal) {
      // A total over some of the filings would pass for that of all.
      if (budget.isSpent()) {
        throw refusal;
      }
      return new Impact.Line(
          basis.filing(),
          touched,
          basis.isUnderOtherCode(),
          List.of(),
          null,
          Places.describe(basis.calculator().form(), refusal.faults().get(0)));
    }
  }

  private static Optional<Rational> value(Field<?> result, Outcome outcome) {
    return Gauge.of(result).figure(outcome).map(Figure::value);
  }

  private static void requireStaff(Caller caller) {
    caller.require(Levers.LABELS.text("verb.impact"), Role.ANALYST, Role.APPROVER, Role.AUDITOR);
  }
}
