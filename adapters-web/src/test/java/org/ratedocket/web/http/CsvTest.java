package org.ratedocket.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "'=1", "-"})
  void aTextLikeAFormulaGetsAnApostrophe(String text) {
    assertThat(csv(text, text)).isEqualTo("\ufeff'" + text + "\n'" + text + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-12", "-0.50", "Pošta", "a=b", "2024-01-31"})
  void numbersAndOtherTextsStayAsTheyAre(String text) {
    assertThat(csv("a", text)).isEqualTo("\ufeffa\n" + text + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,=1", "a;=1", "a\t=1", "a\n=1", "a\r=1"})
  void noSeparatorStartsAnotherCell(String text) {
    assertThat(csv("a", text)).isEqualTo("\ufeffa\n\"" + text + "\"\n");
  }

  private static String csv(String heading, String cell) {
    return new String(Csv.of(List.of(heading), List.of(List.of(cell))), UTF_8);
  }
}
