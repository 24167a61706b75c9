package org.ratedocket.domain.regime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Choice;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** Holds every regime to the same standard, so that a new one needs no test of this kind. */
class DeclarationsTest {
  private static final Pattern LITERAL_KEY =
      Pattern.compile("TERMS\\s*\\.text\\(\\s*\"([\\w.-]+)\"\\s*[,)]");

  static Stream<String> calculators() {
    return Case.calculators().stream().map(Calculator::id);
  }

  @Test
  void calculatorsAndFilingTypesHaveDistinctIds() {
    assertThat(calculators()).isNotEmpty().doesNotHaveDuplicates();
    assertThat(Case.regimes().stream().flatMap(r -> r.filingTypes().stream()).map(FilingType::id))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("calculators")
  void theExampleCalculates(String id) {
    assertThat(Case.example(id).calculate().outcome().figures()).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("calculators")
  void nothingEnteredIsRefused(String id) {
    assertThat(Case.blank(id).faults()).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("calculators")
  void everythingDeclaredHasItsWords(String id) {
    Calculator calculator = Case.blank(id).calculator();
    List<Text> texts = new ArrayList<>(List.of(calculator.title(), calculator.purpose()));
    for (Section section : calculator.form().sections()) {
      texts.add(section.title());
      section.items().forEach(item -> texts.add(item.help()));
    }
    Stream.concat(calculator.form().items().stream(), calculator.results().stream())
        .forEach(item -> addLabels(item, texts));
    calculator.charts().forEach(chart -> texts.addAll(List.of(chart.title(), chart.caption())));
    calculator.rules().versions().forEach(rule -> texts.add(rule.name()));
    for (Parameter parameter : calculator.parameters()) {
      texts.add(parameter.label());
      assertThat(parameter.values())
          .isNotEmpty()
          .allSatisfy(value -> texts.add(value.citation().text()));
    }
    for (Reading reading : calculator.readings()) {
      texts.addAll(
          List.of(
              reading.title(),
              reading.passage(),
              reading.meaning(),
              reading.why(),
              reading.citation().text()));
    }
    assertThat(texts).allSatisfy(Audit::requireWorded);
    assertThat(calculator.parameters()).extracting(Parameter::name).doesNotHaveDuplicates();
  }

  @Test
  void regimesAndFilingTypesHaveTheirWords() {
    List<Text> texts = new ArrayList<>();
    for (Regime regime : Case.regimes()) {
      texts.addAll(List.of(regime.title(), regime.title().part("help")));
      for (FilingType type : regime.filingTypes()) {
        texts.addAll(List.of(type.title(), type.title().part("help")));
        type.milestones().forEach(milestone -> texts.add(milestone.label()));
        type.evidence().forEach(evidence -> texts.add(evidence.label()));
      }
    }
    assertThat(texts).isNotEmpty().allSatisfy(Audit::requireWorded);
  }

  /** Reaches the messages of branches that no example takes. */
  @Test
  void everyKeyInARegimesSourceIsInItsLabels() throws IOException {
    for (Regime regime : Case.regimes()) {
      ResourceBundle labels = ResourceBundle.getBundle(regime.title().bundle(), Locale.ROOT);
      try (Stream<Path> files =
          Files.list(
              Path.of("src/main/java", regime.getClass().getPackageName().replace('.', '/')))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          List<String> keys =
              LITERAL_KEY
                  .matcher(Files.readString(file))
                  .results()
                  .map(key -> key.group(1))
                  .toList();
          assertThat(keys).as(file.toString()).isSubsetOf(labels.keySet());
        }
      }
    }
  }

  private static void addLabels(Item item, List<Text> texts) {
    texts.add(item.label());
    if (item instanceof Table table) {
      table.columns().forEach(column -> addLabels(column, texts));
    } else if (item instanceof Field<?> field && field.kind() instanceof Choice<?> choice) {
      choice.codes().forEach(code -> texts.add(choice.label(code)));
    }
  }
}
