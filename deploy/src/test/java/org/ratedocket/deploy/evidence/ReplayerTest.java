package org.ratedocket.deploy.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.evidence.Made.CATALOGUE;
import static org.ratedocket.deploy.evidence.Made.POSTAL;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.replay.Agreement;
import org.ratedocket.application.replay.Difference;
import org.ratedocket.application.replay.Replayed;
import org.ratedocket.application.replay.Replayer;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Rules;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.reference.Excerpt;

class ReplayerTest {
  private static final Version CLAIM = Made.version(POSTAL);
  private static final int NEXT = POSTAL.revision() + 1;

  static Stream<String> calculators() {
    return CATALOGUE.calculators().stream().map(Calculator::id);
  }

  @ParameterizedTest
  @MethodSource("calculators")
  void everyExampleRecomputesFromItsStoredForm(String id) {
    Replayed replayed = replay(CATALOGUE, Made.version(CATALOGUE.calculator(id)));
    assertThat(replayed.differences()).isEmpty();
    assertThat(replayed.agreement()).as("%s", replayed.notes()).isEqualTo(Agreement.SAME);
  }

  @Test
  void aCorrectedCalculatorShowsWhatWouldChange() {
    Replayed replayed = replay(Made.release(Made.postalOffBy100(NEXT)), CLAIM);
    assertThat(replayed.agreement()).isEqualTo(Agreement.CORRECTED);
    assertThat(replayed.revision()).isEqualTo(NEXT);
    assertThat(replayed.notes()).singleElement().asString().contains("The sealed result stands");
    Difference headline = headline(replayed);
    assertThat(new BigDecimal(headline.sealed().value())).isEqualByComparingTo("5169319.90");
    assertThat(new BigDecimal(headline.replayed().value())).isEqualByComparingTo("5169419.90");
  }

  @Test
  void anotherResultIsAFaultUnderTheSameRevisionAndUnjudgedUnderAnEarlierOne() {
    assertThat(replay(Made.release(Made.postalOffBy100(POSTAL.revision())), CLAIM).agreement())
        .isEqualTo(Agreement.FAULT);
    assertThat(replay(CATALOGUE, Made.version(Made.postalOffBy100(NEXT))).agreement())
        .isEqualTo(Agreement.NOT_REPLAYABLE);
  }

  @Test
  void aNewRevisionOrNewWordsAloneAreNoDifference() {
    assertThat(
            replay(Made.release(Made.with(POSTAL, NEXT, POSTAL.rules(), POSTAL.formula())), CLAIM)
                .differs())
        .isFalse();
    Version reworded = CLAIM;
    for (String member : List.of("label", "title", "meaning", "shown")) {
      reworded =
          Made.edited(
              reworded, Version.class, "\"" + member + "\":\"", "\"" + member + "\":\"Once: ");
    }
    assertThat(replay(CATALOGUE, reworded).differs()).isFalse();
  }

  @Test
  void findingsAndReadingsAreCompared() {
    Calculator warning =
        Made.with(
            POSTAL,
            NEXT,
            POSTAL.rules(),
            (inputs, sheet) -> {
              POSTAL.formula().calculate(inputs, sheet);
              sheet.add(Finding.warning(POSTAL.title()));
            });
    assertThat(replay(Made.release(warning), CLAIM).differences())
        .singleElement()
        .matches(found -> found.kind() == Difference.Kind.FINDING && found.sealed() == null);
    assertThat(
            replay(
                    CATALOGUE,
                    Made.edited(
                        Made.version(warning),
                        Version.class,
                        "\"message\":\"",
                        "\"message\":\"Once: "))
                .differences())
        .singleElement()
        .matches(found -> found.kind() == Difference.Kind.FINDING && found.replayed() == null);
    String reading = CLAIM.report().readings().get(0).id();
    assertThat(
            replay(
                    CATALOGUE,
                    Made.edited(CLAIM, Version.class, "\"id\":\"" + reading, "\"id\":\"old"))
                .differences())
        .allMatch(found -> found.kind() == Difference.Kind.READING)
        .extracting(Difference::id)
        .contains("old", reading);
  }

  @Test
  void aVersionOfTheLawThatWasAddedLaterIsNotApplied() {
    Rules rules = POSTAL.rules();
    Rule later = new Rule("later", POSTAL.title(), LocalDate.of(2024, 1, 1), null);
    Rules amended =
        new Rules(
            Stream.concat(rules.versions().stream(), Stream.of(later)).toList(),
            rules.dateOfCase(),
            rules.chosen());
    Calculator calculator =
        Made.with(
            POSTAL,
            POSTAL.revision(),
            amended,
            (inputs, sheet) ->
                (sheet.rule().equals(later) ? Made.postalOffBy100(1) : POSTAL)
                    .formula()
                    .calculate(inputs, sheet));
    assertThat(Made.version(calculator).report().headlineValue())
        .isNotEqualTo(CLAIM.report().headlineValue());
    assertThat(replay(Made.release(calculator), CLAIM).differs()).isFalse();
  }

  @Test
  void whatNoLongerExistsIsReported() {
    assertNotReplayable(replay(Made.release(), CLAIM), "has no calculator");
    assertNotReplayable(
        replay(CATALOGUE, Made.edited(CLAIM, Version.class, "\"marketShare\":", "\"oldShare\":")),
        "input “oldShare”");
    assertNotReplayable(
        replay(
            CATALOGUE,
            Made.edited(CLAIM, Version.class, "\"area\":{\"text\"", "\"zone\":{\"text\"")),
        "column “zone”");
    String rule = "\"rules\":[{\"id\":\"";
    assertNotReplayable(
        replay(CATALOGUE, Made.edited(CLAIM, Version.class, rule, rule + "old-")),
        "this version of the law");
  }

  @Test
  void aRefusalOrACrashIsReported() {
    Replayed refused =
        replay(
            Made.release(
                Made.with(
                    POSTAL,
                    NEXT,
                    POSTAL.rules(),
                    (inputs, sheet) -> {
                      throw new Refusal(null, POSTAL.title());
                    })),
            CLAIM);
    assertThat(refused.agreement()).isEqualTo(Agreement.CORRECTED);
    assertThat(refused.notes()).last().asString().contains("would now be refused");
    Replayed crashed =
        replay(
            Made.release(
                Made.with(
                    POSTAL,
                    NEXT,
                    POSTAL.rules(),
                    (inputs, sheet) -> {
                      throw new IllegalStateException("Broken");
                    })),
            CLAIM);
    assertThat(crashed.agreement()).isEqualTo(Agreement.FAULT);
    assertThat(crashed.notes()).singleElement().asString().contains("Broken");
  }

  @Test
  void anAllowanceIsWorkedOutAgainFromItsAdjustments() {
    Allowance allowance = Made.allowance(POSTAL, CLAIM);
    assertThat(new Replayer(CATALOGUE).allowance(CLAIM, allowance).differs()).isFalse();

    Replayed corrected =
        new Replayer(Made.release(Made.postalOffBy100(NEXT))).allowance(CLAIM, allowance);
    assertThat(corrected.agreement()).isEqualTo(Agreement.CORRECTED);
    assertThat(new BigDecimal(headline(corrected).replayed().value()))
        .isEqualByComparingTo("5127419.90");
    assertThat(corrected.differences())
        .extracting(Difference::kind)
        .contains(Difference.Kind.EFFECT);

    Replayed forged =
        new Replayer(CATALOGUE)
            .allowance(
                CLAIM,
                Made.edited(allowance, Allowance.class, "\"text\":\"700000\"", "\"text\":\"1\""));
    assertThat(forged.agreement()).isEqualTo(Agreement.FAULT);
    assertThat(forged.differences())
        .extracting(Difference::kind)
        .containsExactly(Difference.Kind.INPUT);
  }

  @Test
  void drawnRowsAreHeldAgainstTheDataThatTheVersionNames() {
    FilingType type = CATALOGUE.filingType("fr-sara-monthly-price");
    Draw draw =
        type.draws().stream()
            .filter(each -> each.dataset().id().equals("brent"))
            .findFirst()
            .orElseThrow();
    List<Field<?>> from = draw.input().columns();
    List<Field<?>> to = draw.dataset().table().columns();
    Entries entries = Made.example(type.calculator());
    List<Map<String, Entry>> rows =
        entries.rows(draw.input().name()).stream()
            .map(
                row ->
                    Map.of(
                        to.get(0).name(),
                        row.get(from.get(0).name()),
                        to.get(1).name(),
                        row.get(from.get(1).name())))
            .toList();
    Excerpt all = Excerpt.of(Excerpt.Span.of(LocalDate.of(1990, 1, 1), LocalDate.of(2100, 1, 1)));
    Drawn drawn = new Drawn(draw.input().name(), "brent", "Brent", 3, "abc", all, "");
    Version version =
        Made.version(
            type.calculator(), entries, Map.of("type", type.id(), "referenceData", List.of(drawn)));
    Replayer replayer = new Replayer(CATALOGUE);

    assertThat(replayer.version(version, named -> Optional.of(rows)).differs()).isFalse();
    Replayed other =
        replayer.version(version, named -> Optional.of(rows.subList(0, rows.size() - 1)));
    assertThat(other.agreement()).isEqualTo(Agreement.FAULT);
    assertThat(other.differences())
        .extracting(Difference::label)
        .containsExactly("Brent, version 3, row " + rows.size());
    assertThat(replayer.version(version, named -> Optional.empty()).notes())
        .singleElement()
        .asString()
        .contains("no version 3");
  }

  private static Difference headline(Replayed replayed) {
    return replayed.differences().stream()
        .filter(found -> found.id().equals(POSTAL.headline().name()))
        .findFirst()
        .orElseThrow();
  }

  private static void assertNotReplayable(Replayed replayed, String words) {
    assertThat(replayed.agreement()).isEqualTo(Agreement.NOT_REPLAYABLE);
    assertThat(replayed.notes()).singleElement().asString().contains(words);
  }

  private static Replayed replay(Catalogue release, Version version) {
    return new Replayer(release).version(version, drawn -> Optional.empty());
  }
}
