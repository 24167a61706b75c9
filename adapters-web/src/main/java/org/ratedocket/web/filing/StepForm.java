package org.ratedocket.web.filing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Version;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Motion;
import org.ratedocket.domain.filing.Ruling;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Verdict;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Pages;

/**
 * A step's form, with what has been typed into it.
 *
 * @param version the one that is ruled on; null for a draft
 */
public record StepForm(
    Action step, int revision, FilingView view, @Nullable Version version, Motion motion) {
  private static final Motion.TypedCondition BLANK = new Motion.TypedCondition("", "", "");

  /** One condition's boxes. */
  public record ConditionRow(int number, Motion.TypedCondition typed) {
    public String id(String column) {
      return "conditions-" + number + "-" + column;
    }
  }

  /** One argument of an appeal, with the boxes for its ruling. */
  public record RulingRow(Argument argument, Motion.TypedRuling typed) {
    public String id(String column) {
      return "rulings-" + argument.number() + "-" + column;
    }
  }

  /** Adds a blank condition if the post asks for one more. */
  static Motion posted(MultivaluedMap<String, String> form) {
    UnaryOperator<String> typed = name -> requireNonNullElse(form.getFirst(name), "");
    List<Motion.TypedCondition> conditions = new ArrayList<>();
    for (int row = 1; form.containsKey("conditions-" + row + "-text"); row++) {
      String id = "conditions-" + row;
      conditions.add(
          new Motion.TypedCondition(
              typed.apply(id + "-party"), typed.apply(id + "-text"), typed.apply(id + "-due")));
    }
    if (form.containsKey("more")) {
      conditions.add(BLANK);
    }
    List<Motion.TypedRuling> rulings = new ArrayList<>();
    for (int row = 1; form.containsKey("rulings-" + row + "-reasons"); row++) {
      rulings.add(
          new Motion.TypedRuling(
              typed.apply("rulings-" + row + "-outcome"),
              typed.apply("rulings-" + row + "-reasons")));
    }
    return new Motion(
        typed.apply("verdict"),
        typed.apply("reasons"),
        conditions,
        typed.apply("finding"),
        typed.apply("finding-reasons"),
        rulings);
  }

  public String code() {
    return Codes.of(step);
  }

  public boolean asksReasons() {
    return step != Action.DISCARD;
  }

  public String heading() {
    return Pages.word("step." + code());
  }

  public String help() {
    return Pages.word("step." + code() + ".help");
  }

  public String reasonsLabel() {
    return Pages.word(possible().contains(Verdict.NOTE) ? "observations" : "reasons");
  }

  public List<Term.Option> verdicts() {
    return possible().stream()
        .map(verdict -> new Term.Option(Codes.of(verdict), Pages.say(verdict.label())))
        .toList();
  }

  public boolean takesConditions() {
    return possible().stream().anyMatch(Verdict::takesConditions);
  }

  public boolean laysObligations() {
    return view.type().procedure().stage(Stage.Obligations.class).isPresent();
  }

  public List<ConditionRow> conditions() {
    List<Motion.TypedCondition> typed = motion.conditions();
    return IntStream.range(0, Math.max(typed.size(), laysObligations() ? 2 : 0))
        .mapToObj(i -> new ConditionRow(i + 1, i < typed.size() ? typed.get(i) : BLANK))
        .toList();
  }

  public Stage.@Nullable Assessment assessment() {
    return view.type()
        .procedure()
        .stage(Stage.Assessment.class)
        .filter(stage -> !possible().isEmpty())
        .orElse(null);
  }

  public List<Term.Option> answers() {
    return List.of(
        new Term.Option("true", Pages.word("findingYes")),
        new Term.Option("false", Pages.word("findingNo")));
  }

  public List<RulingRow> rulings() {
    List<Motion.TypedRuling> typed = motion.rulings();
    return version == null || possible().isEmpty()
        ? List.of()
        : Argument.of(version).stream()
            .map(
                argument ->
                    new RulingRow(
                        argument,
                        argument.number() <= typed.size()
                            ? typed.get(argument.number() - 1)
                            : new Motion.TypedRuling("", "")))
            .toList();
  }

  public List<Term.Option> outcomes() {
    return Stream.of(Ruling.Outcome.values())
        .map(outcome -> new Term.Option(Codes.of(outcome), Pages.say(outcome.label())))
        .toList();
  }

  /** The results that bear on the finding, as the company filed them. */
  public List<Report.Value> guides() {
    List<String> names = requireNonNull(assessment()).guides().stream().map(Item::name).toList();
    return requireNonNull(version).report().results().stream()
        .filter(value -> names.contains(value.name()))
        .toList();
  }

  private List<Verdict> possible() {
    return step == Action.PROPOSE || step == Action.DECIDE
        ? Verdict.possibleFor(view.type())
        : List.of();
  }
}
