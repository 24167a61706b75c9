package org.ratedocket.web.letter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LineBreaksTest {
  @Test
  void aLineDoesNotEndInAnApostrophe() {
    LineBreaks breaks = new LineBreaks();
    breaks.setText("de l’acte n’arrondit");
    assertThat(List.of(breaks.next(), breaks.next(), breaks.next())).containsExactly(3, 10, 20);
  }
}
