package org.ratedocket.deploy.adjustment;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.adjustment.Waterfall;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.calculation.Step;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.comparison.Move;
import org.ratedocket.application.comparison.Result;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.adjustment.Amended;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Choice;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.persistence.storage.StoredJson;

/** Random adjustments to the filing types' examples, with a fixed seed. */
class WaterfallAddsUpTest {
  private static final int CASES = 2;
  private static final int ADJUSTMENTS = 4;
  private static final int ATTEMPTS = 60;
  private static final int CELLS_FOLLOWED = 4;
  private static final int MOST_STEPS = 600;

  private static final Set<Amendment.Kind> KINDS = EnumSet.noneOf(Amendment.Kind.class);
  private static int rounded;
  private static int unending;

  static Stream<String> types() {
    return Adjusted.CATALOGUE.regimes().stream()
        .flatMap(regime -> regime.filingTypes().stream())
        .filter(
            type -> type.ending() == FilingType.Ending.DECIDED && !type.procedure().byAuthority())
        .filter(
            type -> type.calculator().results().stream().anyMatch(WaterfallAddsUpTest::hasFigures))
        .map(FilingType::id)
        .filter(WaterfallAddsUpTest::isShort);
  }

  /** A year of market data or of half-hours takes many seconds, and tests the same sums. */
  private static boolean isShort(String type) {
    Adjusted example = Adjusted.example(type);
    return example.claimed().steps().size() <= MOST_STEPS;
  }

  @AfterAll
  static void theHardCasesCameUp() {
    assertThat(KINDS).containsExactly(Amendment.Kind.values());
    assertThat(rounded).as("sums that needed a rounding line").isPositive();
    assertThat(unending).as("effects that do not end").isPositive();
  }

  @ParameterizedTest
  @MethodSource("types")
  void toTheExactDifferenceAndAsDisplayed(String type) {
    Random random = new Random(type.hashCode());
    int made = 0;
    for (int round = 0; round < CASES; round++) {
      Adjusted adjusted = Adjusted.example(type);
      for (int attempt = 0; attempt < ATTEMPTS && adjusted.made().size() < ADJUSTMENTS; attempt++) {
        try {
          adjusted.by(
              Stream.generate(() -> amendment(adjusted, random))
                  .limit(1 + random.nextInt(2))
                  .flatMap(Optional::stream)
                  .toArray(Amendment[]::new));
        } catch (Refusal refused) {
          assertThat(refused.faults()).isNotEmpty();
        }
      }
      adjusted.made().stream()
          .flatMap(List::stream)
          .forEach(amendment -> KINDS.add(amendment.kind()));
      made += adjusted.made().size();
      check(adjusted);
    }
    assertThat(made).as("adjustments that calculate").isGreaterThanOrEqualTo(CASES);
  }

  private static void check(Adjusted adjusted) {
    Calculator calculator = adjusted.type().calculator();
    Report claimed = adjusted.claimed();
    // As it comes back from the seal, and then once more from nothing but its amendments.
    Allowance allowance =
        StoredJson.read(StoredJson.canonical(adjusted.allowance()), Allowance.class);
    assertThat(allowance.replay(calculator, adjusted.filed())).isEqualTo(allowance);

    Map<String, Rational> before = exact(calculator.calculate(adjusted.filed()));
    Map<String, Rational> after = exact(calculator.calculate(allowance.entries()));
    List<Move> moves = Compared.results(claimed, allowance.report()).moves().toList();
    Stream.concat(
            moves.stream().filter(move -> !move.id().contains("/")),
            moves.stream()
                .filter(move -> move.id().contains("/") && move.isChanged())
                .limit(CELLS_FOLLOWED))
        .forEach(
            move -> {
              Waterfall waterfall = Waterfall.of(claimed, allowance, move.id()).orElseThrow();
              assertThat(waterfall.lines()).hasSameSizeAs(adjusted.made());
              if (!before.containsKey(move.id()) || !after.containsKey(move.id())) {
                assertThat(waterfall.sum()).as("a sum of %s", move.id()).isEmpty();
              } else if (waterfall.addsUp()) {
                checkSums(
                    waterfall, allowance, move, after.get(move.id()).minus(before.get(move.id())));
              }
            });

    for (Step step : allowance.report().steps()) {
      Place place = step.place();
      if (place != null && place.row() > 0) {
        Entry entry =
            allowance.entries().rows(place.input()).get(place.row() - 1).get(place.column());
        assertThat(Rational.of(entry.text())).as("%s", place).isEqualTo(Rational.of(step.value()));
      }
    }
  }

  private static void checkSums(
      Waterfall waterfall, Allowance allowance, Move move, Rational difference) {
    assertThat(waterfall.exactEffects().stream().reduce(Rational.ZERO, Rational::plus))
        .as(move.id())
        .isEqualTo(difference);
    Rational written =
        allowance.adjustments().stream()
            .flatMap(made -> made.effects().stream())
            .filter(effect -> effect.result().equals(move.id()))
            .map(effect -> Rational.of(effect.difference()))
            .reduce(Rational.ZERO, Rational::plus);
    assertThat(move.difference()).as(move.id()).contains(written);

    Waterfall.Sum sum = waterfall.sum().orElseThrow();
    assertThat(sum.effects().stream().reduce(sum.claimed().add(sum.rounding()), BigDecimal::add))
        .isEqualTo(sum.allowed());
    // Each displayed number is off by at most half of its last place.
    assertThat(sum.rounding().unscaledValue().abs().intValueExact())
        .isLessThanOrEqualTo((sum.effects().size() + 2) / 2);
    rounded += Math.abs(sum.rounding().signum());
    unending +=
        (int)
            waterfall.exactEffects().stream()
                .filter(effect -> effect.exact().contains("/"))
                .count();
  }

  /** Straight from the calculation's figures, and not through the allowance. */
  private static Map<String, Rational> exact(Outcome outcome) {
    Map<String, Rational> values = new HashMap<>();
    for (Result result : Result.in(Reporter.brief(outcome, Wording.ENGLISH))) {
      for (Item item : outcome.calculator().results()) {
        Optional<?> value = Optional.empty();
        if (item instanceof Field<?> field && field.name().equals(result.id())) {
          value = outcome.results().find(field);
        } else if (item instanceof Table table && table.name().equals(result.table())) {
          value =
              outcome
                  .rows(table)
                  .get(result.index())
                  .find(table.column(result.value().name()).orElseThrow());
        }
        if (value.orElse(null) instanceof Figure figure) {
          values.put(result.id(), figure.value());
        }
      }
    }
    return values;
  }

  private static Optional<Amendment> amendment(Adjusted adjusted, Random random) {
    Amended inputs = adjusted.amending().current();
    Item item = pick(adjusted.type().calculator().form().items(), random);
    if (item instanceof Field<?> field) {
      return set(field, field.place(), inputs, random);
    }
    Table table = (Table) item;
    List<Integer> numbers = List.copyOf(inputs.rows(table.name()).keySet());
    if (numbers.isEmpty()) {
      return Optional.empty();
    }
    int row = pick(numbers, random);
    Field<?> column = pick(table.columns(), random);
    return switch (random.nextInt(4)) {
      case 0 -> Optional.of(Amendment.removeRow(table.name(), row));
      case 1 -> {
        Map<String, String> cells = new HashMap<>();
        inputs
            .row(table.name(), row)
            .orElseThrow()
            .forEach((name, entry) -> cells.put(name, entry.text()));
        table.key().stream()
            .filter(key -> key.kind() instanceof Kind.Words)
            .limit(1)
            .forEach(key -> cells.put(key.name(), "New " + random.nextInt(1000)));
        yield Optional.of(Amendment.addRow(table.name(), cells));
      }
      default -> set(column, new Place(table.name(), row, column.name()), inputs, random);
    };
  }

  private static Optional<Amendment> set(
      Field<?> field, Place place, Amended inputs, Random random) {
    return inputs
        .text(place)
        .map(
            text -> {
              if (field.kind() instanceof Amount amount && random.nextInt(8) > 0) {
                BigDecimal value = new BigDecimal(text);
                return value
                    .multiply(BigDecimal.valueOf(700 + random.nextInt(600), 3))
                    .setScale(amount.wholeOnly() ? 0 : value.scale() + 1, RoundingMode.HALF_UP)
                    .toPlainString();
              }
              return field.kind() instanceof Choice<?> choice ? pick(choice.codes(), random) : "";
            })
        .map(value -> Amendment.set(place, value));
  }

  private static boolean hasFigures(Item item) {
    return item instanceof Table || ((Field<?>) item).unit().isPresent();
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
