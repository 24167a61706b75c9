package org.ratedocket.deploy.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.adjustment.Waterfall;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.comparison.Move;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Refusal;

class AllowanceTest {
  private static final Amendment NEW_SERVICE =
      Amendment.addRow("services", Map.of("service", "Telegrams", "cost", "10", "revenue", "4"));

  private final Adjusted claim = Adjusted.example("si-postal-claim");

  @Test
  void weightsThatMustAddUpChangeOnlyTogether() {
    Adjusted request = Adjusted.example("fr-tartam-derogation");
    Amendment more = moved(request, "annualWeight", 2);
    assertThat(refusal(request, more)).contains("102");
    request.by(more, moved(request, "quarterlyWeight", -2));

    Waterfall cap = Waterfall.ofHeadline(request.claimed(), request.allowance()).orElseThrow();

    assertThat(cap.exactEffects()).hasSize(1).doesNotContain(Rational.ZERO);
    Waterfall flag = request.waterfall("derogationAdmissible");
    assertThat(flag.sum()).isEmpty();
    assertThat(flag.allowed().shown()).isEqualTo("Yes");
  }

  @Test
  void aHeadlineThatIsATableIsFollowedInAFigureThatMoved() {
    Allowance real = claim.by(set("scenario", 3, "avoidedCost", "3000000")).allowance();
    Report report = real.report();
    Report byStep =
        new Report(
            report.calculator(),
            report.title(),
            report.revision(),
            report.rules(),
            "byStep",
            report.results(),
            report.tables(),
            report.findings(),
            report.readings(),
            report.steps());
    Waterfall waterfall =
        Waterfall.ofHeadline(
                claim.claimed(), new Allowance(real.entries(), byStep, real.adjustments()))
            .orElseThrow();
    assertThat(waterfall.result()).isEqualTo("byStep/deliveryFrequency/saving");
    assertThat(waterfall.exactEffects()).containsExactly(Rational.of(-610_000));
  }

  @Test
  void rowsKeepTheNumbersThatTheyWereFiledWith() {
    claim.by(Amendment.removeRow("scenario", 1)).by(set("scenario", 3, "avoidedCost", "3 000 000"));
    assertThat(claim.allowance().entries().rows("scenario").get(1).get("avoidedCost"))
        .isEqualTo(Entry.typed("3000000"));
    assertThat(refusal(claim, set("scenario", 4, "service", "Pigeons"))).contains("row 4");
    assertThat(refusal(claim, set("scenario", 1, "avoidedCost", "1")))
        .contains("Row 1 has already been removed");
    assertThat(refusal(claim, Amendment.removeRow("scenario", 5))).contains("There is no row 5");
  }

  @Test
  void anAdjustedInputSaysSoAndCitesNoCell() {
    Entries imported =
        claim
            .filed()
            .with("reasonableProfit", new Entry("742000", new SourceCell("claim.xlsx", null, 2, 2)))
            .with("blindMailCost", new Entry("5", new SourceCell("claim.xlsx", null, 3, 2)));
    Report report =
        new Adjusted(claim.type(), imported, new ArrayList<>())
            .by(Amendment.set(Place.of("reasonableProfit"), "1"))
            .by(NEW_SERVICE)
            .allowance()
            .report();
    assertThat(notes(report, Place.of("reasonableProfit")))
        .containsExactly(
            "Adjusted by the authority, in adjustment 1. The company filed 742,000.00\u00a0EUR.");
    assertThat(notes(report, Place.of("blindMailCost")))
        .containsExactly("Read from claim.xlsx, cell B3.");
    assertThat(notes(report, new Place("services", 4, "cost")))
        .containsExactly("In a row that the authority added, in adjustment 2.");
  }

  @Test
  void aResultThatWasNotGivenIsNotTakenAsZero() {
    Waterfall added = claim.by(NEW_SERVICE).waterfall("byService/Telegrams/netCost");
    assertThat(added.claimed()).isNull();
    assertThat(added.allowed().value()).isEqualTo("6");
    assertThat(added.sum()).isEmpty();
  }

  @Test
  void aCorrectionOfTheCalculatorHasALineOfItsOwn() {
    Report sealedBefore =
        new Adjusted(
                claim.type(),
                claim.filed().with("reasonableProfit", Entry.typed("742007")),
                List.of())
            .claimed();
    claim.by(Amendment.set(Place.of("reasonableProfit"), "741000"));
    Waterfall waterfall = Waterfall.ofHeadline(sealedBefore, claim.allowance()).orElseThrow();
    assertThat(waterfall.lines()).extracting(Waterfall.Line::number).containsExactly(0, 1);
    assertThat(waterfall.exactEffects()).containsExactly(Rational.of(-7), Rational.of(-1000));
  }

  @Test
  void oneThatALaterOneRestsOnCannotBeTakenBack() {
    claim
        .by(NEW_SERVICE)
        .by(Amendment.set(Place.of("reasonableProfit"), "1"))
        .by(set("scenario", 1, "service", "Telegrams"));
    assertThat(claim.amending().dependant(1).orElseThrow().number()).isEqualTo(3);
    assertThat(claim.amending().dependant(2)).isEmpty();
    assertThat(claim.amending().dependant(3)).isEmpty();
  }

  @Test
  void takingBackARowNeverTurnsALaterAdjustmentOnAnotherRow() {
    claim
        .by(NEW_SERVICE)
        .by(Amendment.addRow("services", Map.of("service", "Telex", "cost", "2", "revenue", "1")));
    assertThat(claim.amending().dependant(1)).isEmpty();
    claim.by(set("services", 4, "cost", "11"));
    assertThat(claim.amending().dependant(1).orElseThrow().number()).isEqualTo(3);
    assertThat(claim.amending().dependant(2)).isEmpty();
  }

  @Test
  void aMoveIsLargeOnlyBeyondTheThresholdAndOnlyBetweenTwoValues() {
    Function<String, Entries> with = text -> Entries.NONE.with("blindMailCost", Entry.typed(text));
    BiFunction<String, String, Move> move =
        (before, after) ->
            Compared.inputs(claim.type().calculator().form(), with.apply(before), with.apply(after))
                .values()
                .get(0);
    Rational ten = Rational.of(10);
    assertThat(move.apply("100", "110").exceeds(ten)).isFalse();
    assertThat(move.apply("100", "89.99").exceeds(ten)).isTrue();
    assertThat(move.apply("0", "1").exceeds(ten)).isTrue();
    assertThat(move.apply("0", "1").percent()).isEmpty();
    assertThat(move.apply("", "0").difference()).isEmpty();
    assertThat(move.apply("100", "").exceeds(ten)).isFalse();
  }

  private static Amendment set(String table, int row, String column, String value) {
    return Amendment.set(new Place(table, row, column), value);
  }

  private static Amendment moved(Adjusted request, String field, int points) {
    return Amendment.set(
        Place.of(field),
        Rational.of(request.filed().fields().get(field).text())
            .plus(Rational.of(points))
            .toString());
  }

  private static List<String> notes(Report report, Place place) {
    return report.steps().stream()
        .filter(step -> place.equals(step.place()))
        .findFirst()
        .orElseThrow()
        .notes();
  }

  private static String refusal(Adjusted adjusted, Amendment amendment) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> adjusted.by(amendment));
    return Wording.ENGLISH.say(
        Places.describe(adjusted.type().calculator().form(), refusal.faults().get(0)));
  }
}
