package org.ratedocket.web.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratedocket.domain.form.Refusal;

class TabTest {
  @Test
  void aSheetThatIsFullRefusesWithItsName() throws IOException {
    try (Book book = new Book("Long")) {
      Tab tab = book.add("Flights", "", 10);
      for (int row = 0; row < 1_048_576; row++) {
        tab.line();
      }

      assertThatThrownBy(tab::line)
          .isInstanceOfSatisfying(
              Refusal.class,
              refusal ->
                  assertThat(Book.WORDING.say(refusal.faults().get(0).cause()))
                      .contains("“Flights”", "1,048,576"));
    }
  }

  @Test
  void namesAreShortDistinctAndSafeInAFormula() throws IOException {
    try (Book book = new Book("Names")) {
      String label = "The operator's costs [a/b] in the year before";

      assertThat(List.of(book.add(label, "", 10).name(), book.add(label, "", 10).name()))
          .containsExactly("The operator s costs a b in th…", "The operator s costs a b i… 2");
    }
  }
}
