package org.ratedocket.application.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.limit.Turnstile.Guest;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Effort;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.form.Refusal;

class WorkloadTest {
  private static final Guest FILER = Guest.account("filer");

  private final AtomicLong worked = new AtomicLong();
  private final Workload workload = new Workload(limits(512), () -> 0, worked::get);

  @AfterEach
  void endTheRequest() {
    Workload.findWith(Optional::empty);
  }

  @Test
  void theStepsAndThePlacesFollowTheHeap() {
    assertThat(
            Stream.of(512, 2_048, 16_384)
                .map(WorkloadTest::limits)
                .map(limits -> limits.steps() + " x " + limits.largeAtOnce()))
        .containsExactly("100000 x 1", "420000 x 1", "1000000 x 3");
  }

  @Test
  void aFractionThatGrowsWithoutEndIsRefusedOnlyInARequest() {
    Rational base = Rational.of("1.000000000000000001");
    assertThat(Workload.bounded(() -> base.pow(2_000)).signum()).isOne();
    begin();
    assertThat(
            assertThrows(Refusal.class, () -> Workload.bounded(() -> base.pow(100_000_000)))
                .faults())
        .singleElement()
        .satisfies(
            fault -> assertThat(Wording.ENGLISH.say(fault.cause())).contains("60,000 digits"));
  }

  @Test
  void largeWorkHoldsItsPlaceUntilItsRequestEndsAndSmallWorkNeedsNone() {
    Workload.Visit first = begin();
    spend(Workload.SMALL_STEPS + 1);
    begin();
    spend(Workload.SMALL_STEPS);
    assertThat(assertThrows(TurnedAway.class, () -> spend(Workload.SMALL_STEPS + 1)).isOwnDoing())
        .isFalse();
    first.close();
    spend(Workload.SMALL_STEPS + 1);
  }

  @Test
  void aMinuteOfCalculatingUsesUpTheAccountsMinute() {
    begin();
    Workload.bounded(() -> worked.addAndGet(Duration.ofMinutes(1).toNanos()));
    assertThat(assertThrows(TurnedAway.class, this::begin).isOwnDoing()).isTrue();
    workload.admit(Guest.account("another")).close();
  }

  private Workload.Visit begin() {
    Workload.Visit visit = workload.admit(FILER);
    Workload.findWith(() -> Optional.of(visit));
    return visit;
  }

  private static void spend(int steps) {
    Workload.bounded(
        () -> {
          Effort.spend(steps);
          return steps;
        });
  }

  private static Workload.Limits limits(int megabytes) {
    return new Workload.Limits(6_000, 10, (long) megabytes << 20, Duration.ZERO);
  }
}
