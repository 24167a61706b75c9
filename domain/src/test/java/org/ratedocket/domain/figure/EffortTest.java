package org.ratedocket.domain.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EffortTest {
  private static final Figure LONG_RATE =
      Figure.constant(Rational.of("1." + "3".repeat(39)), Unit.ONE);

  @Test
  void aPowerThatWouldBeTooLongIsNotBegun() {
    assertThat(bound(1_000_000, () -> LONG_RATE.power(Figure.of(100_000))))
        .isEqualTo(Effort.Bound.DIGITS);
  }

  @Test
  void aProductIsGivenUpOnceItIsTooLong() {
    Supplier<Figure> squaring =
        () ->
            Stream.iterate(LONG_RATE, last -> last.times(last)).skip(11).findFirst().orElseThrow();
    assertThat(bound(1_000_000, squaring)).isEqualTo(Effort.Bound.DIGITS);
  }

  @Test
  void eachFigureIsAStep() {
    assertThat(Effort.within(1_000, () -> false, () -> countTo(400)).wholeValue()).isEqualTo(400);
    assertThat(bound(1_000, () -> countTo(1_001))).isEqualTo(Effort.Bound.STEPS);
    assertThat(countTo(5_000).wholeValue()).isEqualTo(5_000);
  }

  @Test
  void overdueWorkEnds() {
    AtomicLong looks = new AtomicLong();
    assertThatThrownBy(
            () -> Effort.within(1_000_000, () -> looks.incrementAndGet() > 2, () -> countTo(5_000)))
        .hasMessage("TIME");
  }

  @Test
  void workCannotHideThatItRanOut() {
    Supplier<Figure> hiding =
        () -> {
          try {
            return countTo(100);
          } catch (RuntimeException e) {
            return LONG_RATE;
          }
        };
    assertThat(bound(10, hiding)).isEqualTo(Effort.Bound.STEPS);
  }

  private static Figure countTo(int number) {
    Figure count = Figure.of(0);
    for (int i = 0; i < number; i++) {
      count = count.plus(Figure.of(1));
    }
    return count;
  }

  private static Effort.Bound bound(long steps, Supplier<Figure> work) {
    return catchThrowableOfType(
            Effort.Exceeded.class, () -> Effort.within(steps, () -> false, work))
        .bound();
  }
}
