package org.ratedocket.deploy.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.application.whatif.Answer;
import org.ratedocket.application.whatif.Change;
import org.ratedocket.application.whatif.Gauge;
import org.ratedocket.application.whatif.Goal;
import org.ratedocket.application.whatif.Impacts;
import org.ratedocket.application.whatif.Question;
import org.ratedocket.application.whatif.Sensitivity;
import org.ratedocket.application.whatif.Solution;
import org.ratedocket.application.whatif.WhatIf;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.figure.Derivation;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.web.json.CalculationRequest;

/** On the calculators' examples. Expected values are worked out from the inputs. */
class WhatIfTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();
  private static final String DUTCH = "nl-termination-check";
  private static final String POSTAL = "si-postal-uso";
  private static final String PEAK = "traffic/1/minuteTariff";

  @Test
  void anotherRateOfReturnChangesTheReturnAndSaysSo() {
    Answer answer = on("fr-sara-price").answer(Question.of(Map.of("parameter:returnRate", "6")));

    // A twelfth of the rate on equity of 262,400,000.
    assertThat(result(answer.actual(), "returnOnCapital")).isEqualTo(Rational.of(1_968_000));
    assertThat(result(answer.supposed(), "returnOnCapital")).isEqualTo(Rational.of(1_312_000));
    assertThat(answer.supposed().findings().get(0).text().key()).isEqualTo("whatIf");
    assertThat(answer.actual().findings()).noneMatch(found -> found.text().key().equals("whatIf"));
    assertThat(result(on("fr-sara-price").actual(), "returnOnCapital"))
        .isEqualTo(Rational.of(1_968_000));
  }

  @Test
  void anotherReadingIsNamedAmongTheAlternatives() {
    Answer answer = on("bo-fare-band").answer(Question.of(Map.of("marginFormula", "asPrinted")));

    assertThat(result(answer.supposed(), "baseFare"))
        .isLessThan(result(answer.actual(), "baseFare"));
    assertThat(answer.supposed().alternatives().keySet())
        .extracting(Reading::id)
        .containsExactly("marginIsAdded");
  }

  @Test
  void aColumnIsScaledButACellThatIsSetKeepsItsValue() {
    Answer answer =
        on(DUTCH).answer(Question.of(Map.of("traffic/all/minuteTariff", "10", PEAK, "0.5")));

    assertThat(answer.scenario().entries().rows("traffic"))
        .extracting(row -> Rational.of(row.get("minuteTariff").text()))
        .containsExactly(Rational.of("0.5"), Rational.of("0.451"), Rational.of("0.385"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      parameter:returnRat  | 8     | Did you mean “parameter:returnRate”
      parameter:returnRate | lots  | lots
      parameter:quotedDays | 14.5  | must be whole
      accounts/2/reserves  | 1     | nothing that can be changed
      """)
  void aFaultyChangeIsRefusedWithItsCause(String lever, String value, String words) {
    assertThat(refused("fr-sara-price", Question.of(Map.of(lever, value)))).contains(words);
  }

  @Test
  void theRankingIsWidestFirstAndEachSwingIsWhatThatChangeGives() {
    WhatIf whatIf = on(POSTAL);
    Sensitivity found =
        whatIf.answer(new Question(Map.of(), new Question.Rank("", ""), null)).sensitivity();

    assertThat(found.swings())
        .extracting(Sensitivity.Swing::width)
        .hasSizeGreaterThan(5)
        .isSortedAccordingTo(Comparator.reverseOrder());
    Sensitivity.Swing profit =
        found.swings().stream()
            .filter(swing -> swing.lever().id().equals("reasonableProfit"))
            .findFirst()
            .orElseThrow();
    Rational tenth = Rational.of(profit.lever().present().orElseThrow()).over(Rational.of(10));
    assertThat(profit.up().difference().value()).isEqualTo(tenth);
    assertThat(profit.down().difference().value()).isEqualTo(tenth.negate());
    Change widest = found.swings().get(0).up().change();
    assertThat(
            result(
                whatIf.answer(Question.of(Map.of(widest.lever().id(), widest.value()))).supposed(),
                found.gauge().id()))
        .isEqualTo(found.swings().get(0).up().result().value());
  }

  @Test
  void aSeriesIsRankedAsAWholeAndNotDayByDay() {
    Sensitivity found =
        on("fr-sara-price")
            .answer(new Question(Map.of(), new Question.Rank("", ""), null))
            .sensitivity();

    assertThat(found.swings())
        .extracting(swing -> swing.lever().id())
        .contains("parameter:returnRate")
        .filteredOn(id -> id.startsWith("brent"))
        .containsExactly("brent/all/value");
  }

  @Test
  void aRankingThatRunsOutOfTimeSaysWhatItLeftOut() {
    AtomicLong clock = new AtomicLong();
    Calculator postal = CATALOGUE.calculator(POSTAL);
    WhatIf whatIf =
        new WhatIf(
            postal, example(postal), new Budget(() -> clock.addAndGet(20_000_000), 1, 400_000));

    Sensitivity found =
        whatIf.answer(new Question(Map.of(), new Question.Rank("", ""), null)).sensitivity();

    assertThat(found.swings()).isNotEmpty();
    assertThat(found.untried()).isPositive();
  }

  /** (0.82 × 124,460,000 − all other revenue of 49,161,400) / 58,950,000 = 0.8972994… */
  @ParameterizedTest
  @CsvSource({"0.78, '', 0.897299, 0.8973", "0.78, 2, 0.89, 0.9", "3, 4, 0.8972, 0.8973"})
  void theHighestPeakTariffThatCompliesIsFoundFromEitherSide(
      String start, String decimals, String highest, String next) {
    Answer answer =
        on(DUTCH)
            .answer(
                new Question(
                    Map.of(PEAK, start),
                    null,
                    new Goal.Typed(PEAK, "highest", "", "", "", decimals)));

    assertThat(answer.solution().answer())
        .isEqualTo(new Solution.Point(Rational.of(highest), true));
    assertThat(answer.solution().beyond()).isEqualTo(new Solution.Point(Rational.of(next), false));
    assertThat(answer.scenario().changes()).extracting(Change::value).containsExactly(highest);
  }

  @ParameterizedTest
  @CsvSource({
    "equal, '', 1640000, FOUND, 7.5",
    "equal, '', 1000000, CLOSEST, 4.573171",
    "atLeast, lowest, 1000000, FOUND, 4.573171",
    "atMost, highest, 1000000, FOUND, 4.57317"
  })
  void aParameterIsSolvedForATarget(
      String condition, String want, String target, Solution.Verdict verdict, String rate) {
    Solution found =
        on("fr-sara-price")
            .answer(
                solving(
                    new Goal.Typed(
                        "parameter:returnRate", want, "returnOnCapital", condition, target, "")))
            .solution();

    assertThat(found.verdict()).isEqualTo(verdict);
    assertThat(found.answer().value()).isEqualTo(Rational.of(rate));
  }

  @ParameterizedTest
  @CsvSource({
    "highest, compliant, no, '', UNBOUNDED",
    "'', cap, equal, 5, NONE",
    "highest, averageTariff, atMost, 0.01, NONE"
  })
  void whereThereIsNoAnswerNoneIsMadeUp(
      String want, String result, String condition, String target, Solution.Verdict verdict) {
    Answer answer =
        on(DUTCH).answer(solving(new Goal.Typed(PEAK, want, result, condition, target, "")));

    assertThat(answer.solution().verdict()).isEqualTo(verdict);
    assertThat(answer.scenario().changes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "market, '', '', '', is not a number",
    "periodicDifference, cap, equal, '', Give the target",
    "periodicDifference, compliant, atMost, 1, does not fit",
    "periodicDifference, profit, '', '', not a result"
  })
  void aFaultyGoalIsRefusedWithItsCause(
      String vary, String result, String condition, String target, String words) {
    assertThat(refused(DUTCH, solving(new Goal.Typed(vary, "", result, condition, target, ""))))
        .contains(words);
  }

  /** A parameter that the formula reads past the worksheet could not be supposed otherwise. */
  @Test
  void everyParameterBehindAResultCanBeChanged() {
    for (Calculator calculator : CATALOGUE.calculators()) {
      WhatIf whatIf = on(calculator.id());
      List<String> behind =
          Figures.behind(whatIf.actual().figures()).stream()
              .map(Figure::derivation)
              .flatMap(
                  how ->
                      how instanceof Derivation.Statutory law
                          ? Stream.of(law.parameter())
                          : Stream.empty())
              .toList();

      assertThat(whatIf.levers().parameters())
          .as(calculator.id())
          .extracting(lever -> lever.parameter().name())
          .containsAll(behind);
    }
  }

  private static Question solving(Goal.Typed goal) {
    return new Question(Map.of(), null, goal);
  }

  private static WhatIf on(String id) {
    Calculator calculator = CATALOGUE.calculator(id);
    return new WhatIf(calculator, example(calculator), new Budget(() -> 0, 1, 400_000));
  }

  private static Entries example(Calculator calculator) {
    return CalculationRequest.example(calculator, CATALOGUE).entries();
  }

  private static String refused(String id, Question question) {
    return Wording.ENGLISH.say(
        assertThrows(Refusal.class, () -> on(id).answer(question)).faults().get(0).cause());
  }

  private static Rational result(Outcome outcome, String name) {
    Gauge gauge =
        Gauge.in(outcome).stream().filter(each -> each.id().equals(name)).findFirst().orElseThrow();
    return ((Figure) gauge.read(outcome).orElseThrow()).value();
  }

  /** A new result must be put on one side or the other. */
  @Test
  void everyResultAddsUpButPricesRatiosAndLengthsOfTime() {
    List<Field<?>> results =
        CATALOGUE.filingTypes().stream().flatMap(type -> Impacts.results(type).stream()).toList();
    Map<Boolean, List<Field<?>>> byUnit =
        results.stream()
            .collect(
                Collectors.partitioningBy(
                    result -> result.unit().orElseThrow().symbol().matches("%|cEUR|.+/.+")));
    assertThat(byUnit.get(true)).isNotEmpty().noneMatch(Field::addsUp);
    assertThat(byUnit.get(false))
        .filteredOn(result -> !result.addsUp())
        .extracting(result -> result.name())
        .containsOnly(
            "baseFare",
            "fare",
            "minimumFare",
            "maximumFare",
            "slope",
            "factor",
            "unitRate",
            "ratioYear10",
            "ratioYear60",
            "halfHours",
            "peakHalfHours",
            "meanCoefficient",
            "costPerLoop",
            "monthlyCapPerLoop",
            "nationalAverage");
  }
}
