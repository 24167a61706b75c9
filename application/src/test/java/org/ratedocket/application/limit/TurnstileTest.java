package org.ratedocket.application.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.limit.Turnstile.Guest;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Refusal;

class TurnstileTest {
  private static final Guest ONE = Guest.at("192.0.2.1");

  private final AtomicLong elapsed = new AtomicLong(-5);
  private final AtomicLong worked = new AtomicLong();
  private final Turnstile turnstile =
      new Turnstile(
          new Turnstile.Limits(6, 12, 2, 1_000, 1, Duration.ZERO), elapsed::get, worked::get);

  @Test
  void aVisitorWhoHasUsedTheirMinuteIsToldHowLongToWait() {
    assertThat(served(ONE)).isEqualTo(6);

    TurnedAway away = assertThrows(TurnedAway.class, () -> turnstile.serve(ONE, budget -> 1));
    assertThat(away.isOwnDoing()).isTrue();
    assertThat(Wording.ENGLISH.say(away.reason())).contains("6 requests a minute", "in 10 s");

    elapsed.addAndGet(seconds(away.seconds()) - 1);
    assertThat(served(ONE)).isZero();
    elapsed.incrementAndGet();
    assertThat(served(ONE)).isOne();
    elapsed.addAndGet(seconds(3_600));
    assertThat(served(ONE)).as("an idle hour saves up only a minute").isEqualTo(6);
  }

  @Test
  void addressesAndAccountsAreCountedApartButOneSubscribersAddressesTogether() {
    assertThat(served(ONE)).isEqualTo(6);
    assertThat(served(Guest.at("192.0.2.2"))).isEqualTo(6);
    assertThat(served(Guest.account("192.0.2.1"))).isEqualTo(12);
    assertThat(served(Guest.at("2001:db8:0:1:0:0:0:1"))).isEqualTo(6);
    assertThat(served(Guest.at("2001:db8:0:1:a:b:c:d"))).isZero();
    assertThat(served(Guest.at("2001:db8:0:2:0:0:0:1"))).isEqualTo(6);
  }

  @Test
  void longWorkCountsAsSeveralRequests() {
    turnstile.serve(ONE, budget -> worked.addAndGet(seconds(1)));

    assertThat(served(ONE)).isOne();
  }

  @Test
  void whenEveryPlaceIsTakenThePublicWaitsAndWorkOnFilingsDoesNot() {
    Guest other = Guest.account("analyst");
    TurnedAway away =
        turnstile.serve(
            ONE,
            budget -> {
              assertThat(turnstile.<String>serveFiling(other, unused -> "done")).isEqualTo("done");
              return assertThrows(TurnedAway.class, () -> turnstile.serve(other, unused -> 1));
            });

    assertThat(away.isOwnDoing()).isFalse();
    assertThat(served(other)).isPositive();
  }

  @Test
  void workThatOverrunsIsRefusedAndGivesItsPlaceBack() {
    Refusal refusal =
        assertThrows(
            Refusal.class,
            () ->
                turnstile.serve(
                    ONE,
                    budget -> {
                      worked.addAndGet(seconds(2) + 1);
                      return budget.run(() -> 1);
                    }));

    assertThat(Wording.ENGLISH.say(refusal.faults().get(0).cause())).contains("more than 2 s");
    assertThat(served(Guest.account("next"))).isPositive();
  }

  private int served(Guest guest) {
    int count = 0;
    try {
      while (count < 100) {
        count += turnstile.serve(guest, budget -> 1);
      }
      return count;
    } catch (TurnedAway away) {
      return count;
    }
  }

  private static long seconds(int seconds) {
    return Duration.ofSeconds(seconds).toNanos();
  }
}
