package org.ratedocket.domain.filing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** A statement as it was typed, right or wrong. */
public record Motion(
    String verdict,
    String reasons,
    List<TypedCondition> conditions,
    String finding,
    String findingReasons,
    List<TypedRuling> rulings) {
  public static final int MOST_CONDITIONS = 50;

  private static final Place VERDICT = Place.of("verdict");
  private static final Place REASONS = Place.of("reasons");
  private static final Place FINDING = Place.of("finding");
  private static final Place CONDITIONS = Place.of("conditions");

  /** One that is wholly blank is left out. */
  public record TypedCondition(String party, String text, String due) {
    public boolean isBlank() {
      return (party + text + due).isBlank();
    }
  }

  /** For the argument at the same position. */
  public record TypedRuling(String outcome, String reasons) {}

  public static Motion of(String verdict, String reasons) {
    return new Motion(verdict, reasons, List.of(), "", "", List.of());
  }

  /** As a start for the next statement. */
  public static Motion of(Statement made) {
    Conclusion found = made.finding();
    return new Motion(
        made.verdict() == null ? "" : Codes.of(made.verdict()),
        made.reasons(),
        made.conditions().stream()
            .map(
                each ->
                    new TypedCondition(each.party(), each.text(), Objects.toString(each.due(), "")))
            .toList(),
        found == null ? "" : Boolean.toString(found.holds()),
        found == null ? "" : found.reasons(),
        made.rulings().stream()
            .map(each -> new TypedRuling(Codes.of(each.outcome()), each.reasons()))
            .toList());
  }

  public Motion withFinding(boolean holds, String why) {
    return new Motion(verdict, reasons, conditions, Boolean.toString(holds), why, rulings);
  }

  /**
   * Refuses, with every fault, what this type of filing cannot take.
   *
   * @param arguments how many an appeal makes; else 0
   */
  public Statement read(Action action, FilingType type, int arguments, Person by, Instant at) {
    Faults faults = new Faults();
    if (action != Action.PROPOSE && action != Action.DECIDE) {
      String given = Writing.required(reasons, REASONS, say("reasonsNeeded"), faults);
      faults.refuseIfAny();
      return new Statement(action, null, given, List.of(), null, List.of(), null, by, at);
    }
    List<Verdict> possible = Verdict.possibleFor(type);
    Verdict chosen = Codes.find(Verdict.class, verdict).filter(possible::contains).orElse(null);
    if (chosen == null) {
      faults.add(VERDICT, say("verdictNeeded", possible.stream().map(Codes::of).toList()));
    }
    Statement statement =
        new Statement(
            action,
            chosen,
            chosen == Verdict.NOTE
                ? Writing.optional(reasons, REASONS, faults)
                : Writing.required(reasons, REASONS, say("reasonsNeeded"), faults),
            readConditions(type.procedure(), chosen, faults),
            readFinding(type.procedure(), chosen, faults),
            readRulings(arguments, chosen, faults),
            null,
            by,
            at);
    faults.refuseIfAny();
    return statement;
  }

  private List<Condition> readConditions(
      Procedure procedure, @Nullable Verdict chosen, Faults faults) {
    Optional<Stage.Obligations> obligations =
        procedure.stage(Stage.Obligations.class).filter(stage -> chosen == Verdict.APPROVE);
    List<Condition> read = new ArrayList<>();
    for (int row = 1; row <= conditions.size(); row++) {
      TypedCondition typed = conditions.get(row - 1);
      if (!typed.isBlank()) {
        Place party = new Place(CONDITIONS.input(), row, "party");
        read.add(
            new Condition(
                obligations.isPresent()
                    ? Writing.required(typed.party(), party, say("partyNeeded", row), faults)
                    : Writing.optional(typed.party(), party, faults),
                Writing.required(
                    typed.text(),
                    new Place(CONDITIONS.input(), row, "text"),
                    say("conditionNeeded", row),
                    faults),
                typed.due().isBlank()
                    ? null
                    : Entered.day(typed.due(), new Place(CONDITIONS.input(), row, "due"), faults)));
      }
    }
    if (read.size() > MOST_CONDITIONS) {
      faults.add(CONDITIONS, say("tooManyConditions", MOST_CONDITIONS));
    } else if (!read.isEmpty() && chosen != null && !chosen.takesConditions()) {
      faults.add(CONDITIONS, say("noConditions", chosen.label()));
    } else if (obligations.isPresent()
        && read.stream().map(Condition::party).distinct().count() < 2) {
      faults.add(CONDITIONS, say("obligationsNeeded", obligations.get().citation()));
    }
    return read;
  }

  private @Nullable Conclusion readFinding(
      Procedure procedure, @Nullable Verdict chosen, Faults faults) {
    Optional<Stage.Assessment> stage = procedure.stage(Stage.Assessment.class);
    if (finding.isEmpty()
        && findingReasons.isBlank()
        && (stage.isEmpty() || chosen != Verdict.APPROVE)) {
      return null;
    } else if (stage.isEmpty()) {
      faults.add(FINDING, say("noFinding"));
      return null;
    } else if (!finding.equals("true") && !finding.equals("false")) {
      faults.add(FINDING, say("findingNeeded", stage.get().question(), stage.get().citation()));
    }
    return new Conclusion(
        Boolean.parseBoolean(finding),
        Writing.required(
            findingReasons,
            new Place(FINDING.input(), 0, "reasons"),
            say("findingReasonsNeeded"),
            faults));
  }

  private List<Ruling> readRulings(int arguments, @Nullable Verdict chosen, Faults faults) {
    if (rulings.size() > arguments) {
      faults.add(Place.of("rulings"), say("tooManyRulings", arguments));
    }
    List<Ruling> read = new ArrayList<>();
    for (int number = 1; number <= arguments; number++) {
      TypedRuling typed =
          number <= rulings.size() ? rulings.get(number - 1) : new TypedRuling("", "");
      Ruling.Outcome outcome = Codes.find(Ruling.Outcome.class, typed.outcome()).orElse(null);
      if (outcome == null) {
        faults.add(new Place("rulings", number, "outcome"), say("rulingNeeded", number));
      }
      String why =
          Writing.required(
              typed.reasons(),
              new Place("rulings", number, "reasons"),
              say("rulingReasonsNeeded", number),
              faults);
      if (outcome != null) {
        read.add(new Ruling(number, outcome, why));
      }
    }
    if (chosen != null && arguments > 0 && read.size() == arguments && !chosen.follows(read)) {
      faults.add(VERDICT, say("contradicts." + Codes.of(chosen)));
    }
    return read;
  }

  private static Text say(String key, Object... arguments) {
    return Labels.FILING.text(key, arguments);
  }
}
