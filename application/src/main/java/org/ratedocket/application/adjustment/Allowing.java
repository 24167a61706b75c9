package org.ratedocket.application.adjustment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.adjustment.Amended;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** Works an allowance out, one adjustment after another. */
final class Allowing {
  static final Texts LABELS = Texts.beside(Allowing.class);
  private static final Wording WORDING = Wording.READER;

  private final Calculator calculator;
  private final Entries filed;

  /** For each amended value or added row, what its explanation says. The latest holds. */
  private final Map<Place, Text> notes = new HashMap<>();

  private Amended inputs;

  Allowing(Calculator calculator, Entries filed) {
    this.calculator = calculator;
    this.filed = filed;
    this.inputs = Amended.from(filed);
  }

  Allowance apply(List<Paper.Adjustment> papers) {
    Outcome outcome = calculator.calculate(filed);
    Levels before = Levels.of(outcome);
    List<Allowance.Adjustment> adjustments = new ArrayList<>();
    for (Paper.Adjustment paper : papers) {
      List<Allowance.Change> changes = new ArrayList<>();
      paper
          .amendments()
          .forEach(amendment -> changes.add(amend(amendment, adjustments.size() + 1)));
      outcome = calculator.calculate(inputs.entries());
      Levels after = Levels.of(outcome);
      Writing writing = paper.writing();
      adjustments.add(
          new Allowance.Adjustment(
              writing.id(),
              writing.text(),
              writing.by(),
              writing.at(),
              changes,
              after.since(before)));
      before = after;
    }
    return new Allowance(
        inputs.plainEntries(), annotated(Reporter.explained(outcome, WORDING)), adjustments);
  }

  private Allowance.Change amend(Amendment amendment, int number) {
    String input = amendment.place().input();
    Place place =
        amendment.kind() == Amendment.Kind.ADD_ROW
            ? new Place(input, inputs.lastRow(input) + 1, null)
            : amendment.place();
    InputWords words = new InputWords(calculator.form());
    Optional<String> before = words.at(place, inputs);
    inputs = inputs.with(amendment);
    if (amendment.kind() == Amendment.Kind.ADD_ROW) {
      notes.put(place, LABELS.text("addedBy", number));
    } else if (amendment.kind() == Amendment.Kind.SET) {
      notes.put(
          place,
          words
              .at(place, Amended.from(filed))
              .map(value -> LABELS.text("adjustedFrom", number, value))
              .orElseGet(() -> LABELS.text("suppliedBy", number)));
    }
    Optional<Map<String, Entry>> row =
        amendment.kind() == Amendment.Kind.SET ? inputs.row(input, place.row()) : Optional.empty();
    return new Allowance.Change(
        amendment,
        words.where(place, row.orElse(Map.of())),
        before.orElse(null),
        words.at(place, inputs).orElse(null));
  }

  private Report annotated(Report report) {
    Map<String, List<Integer>> numbers = new HashMap<>();
    UnaryOperator<Place> counted =
        place -> {
          if (place.row() == 0) {
            return place;
          }
          List<Integer> left =
              numbers.computeIfAbsent(
                  place.input(), table -> List.copyOf(inputs.rows(table).keySet()));
          return new Place(
              place.input(), Collections.binarySearch(left, place.row()) + 1, place.column());
        };
    return new Report(
        report.calculator(),
        report.title(),
        report.revision(),
        report.rules(),
        report.headline(),
        report.results(),
        report.tables(),
        report.findings().stream().map(remark -> placed(remark, counted)).toList(),
        report.readings(),
        report.steps().stream().map(step -> noted(step, counted)).toList());
  }

  private static Report.Remark placed(Report.Remark remark, UnaryOperator<Place> counted) {
    Place place = remark.place();
    return place == null
        ? remark
        : new Report.Remark(
            remark.severity(),
            remark.code(),
            remark.message(),
            counted.apply(place),
            remark.where(),
            remark.citation());
  }

  private Step noted(Step step, UnaryOperator<Place> counted) {
    Place place = step.place();
    if (place == null) {
      return step;
    }
    Text note =
        notes.containsKey(place)
            ? notes.get(place)
            : notes.get(new Place(place.input(), place.row(), null));
    return new Step(
        step.id(),
        step.origin(),
        step.label(),
        step.value(),
        step.shown(),
        step.shortened(),
        step.unit(),
        step.citation(),
        step.readings(),
        note == null ? step.notes() : List.of(WORDING.say(note)),
        counted.apply(place),
        step.formula());
  }
}
