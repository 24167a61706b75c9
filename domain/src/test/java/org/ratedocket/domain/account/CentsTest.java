package org.ratedocket.domain.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CentsTest {
  @Test
  void sharesAddUpAndTheOddCentsGoToTheLargestRemainders() {
    assertThat(
            Cents.share(
                new BigDecimal("100.00"),
                Stream.of("1", "3", "3", "0").map(BigDecimal::new).toList()))
        .extracting(BigDecimal::toString)
        .containsExactly("14.28", "42.86", "42.86", "0.00");
  }
}
