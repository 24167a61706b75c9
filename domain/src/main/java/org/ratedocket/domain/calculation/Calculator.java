package org.ratedocket.domain.calculation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.figure.Derivation;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Incalculable;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Doubt;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** One formula of the law, with all that it asks for and gives. Declare one with {@link Terms}. */
public record Calculator(
    String id,
    Text title,
    int revision,
    Form form,
    List<Item> results,
    Item headline,
    List<Chart> charts,
    List<Parameter> parameters,
    List<Reading> readings,
    Rules rules,
    Formula formula) {

  static final Texts LABELS = Texts.beside(Calculator.class);

  public Text purpose() {
    return title.part("help");
  }

  /** The class-path resource that holds a request with made-up figures. */
  public String exampleResource() {
    String bundle = title.bundle();
    return bundle.substring(0, bundle.lastIndexOf('.')).replace('.', '/') + "/" + id + ".json";
  }

  /**
   * Checks the entries and applies the law to them.
   *
   * @throws Refusal if they cannot be calculated
   */
  public Outcome calculate(Entries entries) {
    return calculate(entries, false, null);
  }

  /**
   * Gives the same values, findings and readings in a fraction of the memory. The figures in the
   * rows of result tables drop their history, so the outcome cannot be explained.
   */
  public Outcome calculateInBulk(Entries entries) {
    return calculate(entries, true, null);
  }

  /** The rows go to the sink and not into the outcome, so a list of flights takes no memory. */
  public Outcome calculateInBulk(Entries entries, RowSink sink) {
    return calculate(entries, true, sink);
  }

  private Outcome calculate(Entries entries, boolean inBulk, @Nullable RowSink sink) {
    Inputs inputs = form.read(entries);
    Worksheet sheet = new Worksheet(this, inputs, inBulk, sink);
    Doubt.in(form, inputs)
        .forEach(doubt -> sheet.add(Finding.warning(doubt.reason()).at(doubt.place())));
    try {
      formula.calculate(inputs, sheet);
    } catch (Incalculable e) {
      throw blame(e);
    }
    return sheet.outcome();
  }

  /**
   * The same formula for a what-if, with other values for the parameters that are named. Each of
   * its outcomes warns that it is one.
   */
  public Calculator supposing(Map<String, Rational> values) {
    List<Parameter> supposed =
        parameters.stream()
            .map(parameter -> parameter.supposing(values.get(parameter.name())))
            .toList();
    Formula marked =
        (inputs, sheet) -> {
          sheet.add(Finding.warning(LABELS.text("whatIf")));
          formula.calculate(inputs, sheet);
        };
    return new Calculator(
        id, title, revision, form, results, headline, charts, supposed, readings, rules, marked);
  }

  /** Why the entries cannot be calculated; empty if they can. */
  public List<Fault> faults(Entries entries) {
    try {
      calculate(entries);
      return List.of();
    } catch (Refusal refusal) {
      return refusal.faults();
    }
  }

  /** Names the figure at fault, and points to the first input that went into it. */
  private static Refusal blame(Incalculable problem) {
    List<Figure> behind = Figures.behind(List.of(problem.figure()));
    Place place =
        behind.stream()
            .map(Figure::derivation)
            .flatMap(
                how ->
                    how instanceof Derivation.Input input
                        ? Stream.of(input.place())
                        : Stream.empty())
            .findFirst()
            .orElse(null);
    Text what =
        problem
            .figure()
            .name()
            .map(name -> LABELS.text("namedFigure", name.label()))
            .orElseGet(
                () -> LABELS.text("figureFrom", firstLabels(problem.figure()).limit(3).toList()));
    return new Refusal(place, LABELS.text("incalculable." + Codes.of(problem.problem()), what));
  }

  private static Stream<Text> firstLabels(Figure figure) {
    return figure
        .name()
        .map(name -> Stream.of(name.label()))
        .orElseGet(() -> figure.operands().stream().flatMap(Calculator::firstLabels));
  }
}
