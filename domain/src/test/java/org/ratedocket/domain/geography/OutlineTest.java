package org.ratedocket.domain.geography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Text;

class OutlineTest {
  @Test
  void hasOneSpelling() {
    assertThat(ZoneTable.OUTLINE.tidy("multipolygon(((0.50 0,1e1 0,10 10,0.5 0)))"))
        .isEqualTo("POLYGON ((0.5 0, 10 0, 10 10, 0.5 0))");
  }

  @Test
  void isShownInBrief() {
    Text shown = (Text) ZoneTable.OUTLINE.shown("POLYGON ((0 0, 1 0, 1 1, 0 0))");

    assertThat(shown.key()).isEqualTo("summary");
    assertThat(shown.arguments()).startsWith(1, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Germany                                                 | notAnOutline
          LINESTRING (0 0, 1 1)                                   | notAnOutline
          POLYGON EMPTY                                           | notAnOutline
          POLYGON ((0 0, 1 0, 1 1, 0 1))                          | notAnOutline
          POLYGON ((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5))  | notAnOutline
          POLYGON ((0 0, 1 0, 0 0))                               | tooFewPoints
          POLYGON ((0 0, 1 0, 1 91, 0 0))                         | offTheGlobe
          POLYGON ((0 0, 1e999 0, 1 1, 0 0))                      | offTheGlobe
          POLYGON ((0 80, 120 80, -120 80, 0 80))                 | roundsAPole
          POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))                     | crossesItself
          POLYGON ((0 0, 1 0, 1 1, 0 0), (5 5, 6 5, 6 6, 5 5))    | strayHole
          """)
  void saysWhyATextIsNoOutline(String text, String cause) {
    assertThatThrownBy(() -> Outline.read(text)).isInstanceOf(Unreadable.class).hasMessage(cause);
  }
}
