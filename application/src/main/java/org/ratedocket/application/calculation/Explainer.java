package org.ratedocket.application.calculation;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Expression.Op;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Derivation;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Name;
import org.ratedocket.domain.figure.Operation;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** Turns the figures behind some results into numbered steps. */
final class Explainer {
  private static final Texts LABELS = Texts.beside(Explainer.class);

  /** An unnamed figure that is used again is repeated in place only while it is this small. */
  private static final int LARGEST_REPEATED = 7;

  private final Wording wording;
  private final Map<Figure, Integer> ids = new HashMap<>();
  private final Map<Place, Integer> inputs = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();

  Explainer(List<Figure> results, Wording wording) {
    this.wording = wording;
    List<Figure> figures = Figures.behind(results);
    Map<Figure, Integer> uses = new HashMap<>();
    figures.forEach(
        figure -> figure.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
    Map<Figure, Integer> sizes = new HashMap<>();
    for (Figure figure : figures) {
      int size =
          1 + figure.operands().stream().mapToInt(operand -> sizes.getOrDefault(operand, 1)).sum();
      if (figure.derivation() instanceof Derivation.Input input) {
        ids.put(figure, inputs.computeIfAbsent(input.place(), place -> add(figure)));
      } else if (figure.name().isPresent()
          || (uses.getOrDefault(figure, 0) > 1 && size > LARGEST_REPEATED)) {
        ids.put(figure, add(figure));
      } else {
        sizes.put(figure, size);
      }
    }
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  @Nullable Integer id(Figure figure) {
    return ids.get(figure);
  }

  private int add(Figure figure) {
    Name name =
        figure.name().orElseGet(() -> new Name(LABELS.text("intermediate"), null, List.of()));
    Set<Text> notes = new LinkedHashSet<>();
    Step.Origin origin = Step.Origin.FORMULA;
    Place place = null;
    Expression formula = null;
    if (figure.derivation() instanceof Derivation.Input input) {
      origin = Step.Origin.INPUT;
      place = input.place();
      Optional.ofNullable(input.cell())
          .map(SourceCell::release)
          .ifPresent(
              release ->
                  notes.add(
                      LABELS.text(
                          "fromDataset", KeptWords.of(release.title()), release.version())));
      Optional.ofNullable(input.cell()).map(Explainer::source).ifPresent(notes::add);
    } else if (figure.derivation() instanceof Derivation.Statutory statutory) {
      origin = Step.Origin.PARAMETER;
      notes.add(LABELS.text("since", statutory.since()));
    } else if (figure.derivation() instanceof Derivation.Counted) {
      origin = Step.Origin.COUNT;
    } else {
      formula = formula(figure, notes);
    }
    steps.add(
        new Step(
            steps.size(),
            origin,
            wording.say(name.label()),
            figure.decimal().toPlainString(),
            wording.number(figure),
            wording.shortens(figure),
            wording.unit(figure.unit().symbol()),
            name.citation() == null ? null : Cited.of(name.citation(), wording),
            name.readings().stream().map(Reading::id).toList(),
            notes.stream().map(wording::say).toList(),
            place,
            formula));
    return steps.size() - 1;
  }

  private Expression formula(Figure figure, Set<Text> notes) {
    String unit = wording.unit(figure.unit().symbol());
    if (!(figure.derivation() instanceof Derivation.Computed computed)) {
      return new Expression(
          Op.CONSTANT, List.of(), null, figure.value().toString(), unit, null, null);
    }
    List<Expression> operands = new ArrayList<>();
    for (Figure operand : computed.operands()) {
      Integer id = ids.get(operand);
      operands.add(id == null ? formula(operand, notes) : Expression.step(id));
    }
    Operation operation = computed.operation();
    if (operation instanceof Operation.Plain plain) {
      return Expression.of(Op.valueOf(plain.name()), operands);
    } else if (operation instanceof Operation.Taken taken) {
      Optional.ofNullable(taken.because()).ifPresent(notes::add);
      return operands.size() == 1 ? operands.get(0) : Expression.of(Op.TAKEN, operands);
    } else if (operation instanceof Operation.Conversion conversion) {
      conversionNote(conversion.factor(), computed.operands().get(0).unit(), figure.unit())
          .ifPresent(notes::add);
      return new Expression(
          Op.CONVERT, operands, null, conversion.factor().exact(), unit, null, null);
    } else if (operation instanceof Operation.Rounding rounding) {
      notes.add(rounded(rounding.mode(), rounding.decimals(), rounding.citation()));
      return new Expression(
          Op.ROUND, operands, null, null, null, rounding.decimals(), rounding.mode());
    } else if (operation instanceof Operation.RoundedPower power) {
      notes.add(rounded(RoundingMode.HALF_UP, power.decimals(), power.citation()));
      return new Expression(
          Op.ROUNDED_POWER, operands, null, null, null, power.decimals(), RoundingMode.HALF_UP);
    }
    notes.add(LABELS.text("unroundedPower"));
    return Expression.of(Op.UNROUNDED_POWER, operands);
  }

  private static Optional<Text> conversionNote(Rational factor, Unit from, Unit to) {
    if (Set.of(Unit.PERCENT, Unit.ONE).containsAll(List.of(from, to))) {
      return Optional.empty();
    }
    boolean larger = factor.compareTo(Rational.ONE) >= 0;
    Figure one = Figure.constant(Rational.ONE, larger ? from : to);
    return Optional.of(LABELS.text("conversion", one, one.in(larger ? to : from)));
  }

  private static Text rounded(RoundingMode mode, int decimals, Citation citation) {
    return LABELS.text("rounded", LABELS.text("mode." + Codes.of(mode)), decimals, citation.text());
  }

  private static Text source(SourceCell cell) {
    String sheet = cell.sheet();
    return sheet == null
        ? LABELS.text("fromCell", cell.file(), cell.address())
        : LABELS.text("fromSheetCell", cell.file(), cell.address(), sheet);
  }
}
