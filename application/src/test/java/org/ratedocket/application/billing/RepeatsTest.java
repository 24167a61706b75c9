package org.ratedocket.application.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatsTest {
  @Test
  void theFirstOfAKindIsNoRepeat() {
    assertThat(repeats("a", "b", "a", "c", "b", "a")).containsExactly(2, 4, 5);
    assertThat(repeats()).isEmpty();
  }

  @Test
  void rowsThatOnlyShareAHashOrHaveNoIdentityAreNotAlike() {
    assertThat("Aa".hashCode()).isEqualTo("BB".hashCode());
    assertThat(repeats("Aa", null, "BB", null, "", "BB")).containsExactly(5);
  }

  private static List<Integer> repeats(String... rows) {
    return Repeats.among(rows.length, index -> rows[index]).stream().boxed().toList();
  }
}
