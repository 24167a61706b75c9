package org.ratedocket.deploy.wiring;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import org.ratedocket.application.storage.Attempts;

/** Clears away the answers that were kept for repeated requests. */
@Singleton
class KeyExpiry {
  private final Attempts attempts;

  KeyExpiry(Attempts attempts) {
    this.attempts = attempts;
  }

  @Scheduled(every = "10m", delayed = "1m", concurrentExecution = SKIP)
  void forget() {
    attempts.forgetExpired();
  }
}
