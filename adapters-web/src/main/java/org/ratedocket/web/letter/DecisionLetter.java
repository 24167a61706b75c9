package org.ratedocket.web.letter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Cited;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.filing.Decision;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Ruling;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.web.filing.Argument;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Pages;

/** What a decision's letter says. All but the later marks of appeals comes from sealed records. */
public record DecisionLetter(Card card, Version version, Decision decision, String sha256) {

  /** A result as it was claimed and allowed; either is empty where it was not given. */
  public record Outcome(String label, String claimed, String allowed) {}

  /** An appeal's argument, with the ruling on it. */
  public record Ruled(Argument argument, Ruling ruling) {}

  public Statement statement() {
    return decision.statement();
  }

  public LocalDate day() {
    return LocalDate.ofInstant(statement().at(), card.view().type().zone());
  }

  public String disposal() {
    return Pages.say(
        card.isAppeal()
            ? requireNonNull(statement().verdict()).label()
            : decision.outcome().label());
  }

  /** Whether there is a claim beside what is allowed. */
  public boolean compares() {
    return decision.outcome().isApproved() && !card.filing().subject().isDetermination();
  }

  /** As it was allowed, or else as it was filed. */
  public Report report() {
    Allowance allowance = decision.allowance();
    return allowance == null ? version.report() : allowance.report();
  }

  public Annex annex() {
    Allowance allowance = decision.allowance();
    return new Annex(
        card.view().type().calculator().form(),
        allowance == null ? version.entries() : allowance.entries(),
        report());
  }

  public List<Outcome> outcomes() {
    Map<String, String> labels = new LinkedHashMap<>();
    Stream.of(version.report(), report())
        .flatMap(each -> each.results().stream())
        .forEach(value -> labels.putIfAbsent(value.name(), value.label()));
    return labels.entrySet().stream()
        .map(
            result ->
                new Outcome(
                    result.getValue(),
                    shown(version.report(), result.getKey()),
                    shown(report(), result.getKey())))
        .toList();
  }

  public List<Allowance.Adjustment> adjustments() {
    return decision.allowance() == null ? List.of() : decision.allowance().adjustments();
  }

  /** What an adjustment did to the main result; empty if nothing. */
  public String effect(Allowance.Adjustment adjustment) {
    return adjustment.effects().stream()
        .filter(effect -> effect.result().equals(report().headline()))
        .map(
            effect ->
                Pages.word(
                    "letterEffect",
                    effect.label(),
                    level(effect.before(), effect.unit()),
                    level(effect.after(), effect.unit())))
        .collect(joining());
  }

  public List<Ruled> rulings() {
    return Argument.of(version).stream()
        .map(argument -> new Ruled(argument, statement().rulings().get(argument.number() - 1)))
        .toList();
  }

  /** Every provision that a figure, a finding or the procedure rests on, a line for each law. */
  public List<String> provisions() {
    Stream<Cited> applied =
        Stream.concat(
            report().steps().stream().flatMap(step -> Stream.ofNullable(step.citation())),
            report().findings().stream().flatMap(finding -> Stream.ofNullable(finding.citation())));
    Stream<String> procedure =
        card.view().type().procedure().stages().stream()
            .filter(stage -> card.isAppeal() || !(stage instanceof Stage.AppealEvidence))
            .map(stage -> Pages.say(stage.citation()));
    Map<String, List<String>> byLaw = new LinkedHashMap<>();
    Stream.concat(applied.map(Cited::text), procedure)
        .distinct()
        .sorted(Comparator.comparing(DecisionLetter::inOrderOfNumbers))
        .map(citation -> citation.split(", ", 2))
        .forEach(
            parts ->
                byLaw
                    .computeIfAbsent(parts[0], law -> new ArrayList<>())
                    .add(parts[parts.length - 1]));
    return byLaw.entrySet().stream()
        .map(law -> law.getKey() + ", " + String.join("; ", law.getValue()))
        .toList();
  }

  /** So that article 10 follows article 9. */
  private static String inOrderOfNumbers(String citation) {
    return Pattern.compile("\\d+")
        .matcher(citation)
        .replaceAll(
            number -> "0".repeat(Math.max(0, 9 - number.group().length())) + number.group());
  }

  private static String shown(Report report, String name) {
    return report.results().stream()
        .filter(value -> value.name().equals(name))
        .map(Report.Value::withUnit)
        .collect(joining());
  }

  private static String level(Allowance.@Nullable Level level, String unit) {
    return level == null ? Pages.word("notGiven") : Wording.withUnit(level.shown(), unit);
  }
}
