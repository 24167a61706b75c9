package org.ratedocket.application.limit;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** So many work at once, and so many more wait their turn. */
final class Turns {
  private final Semaphore working;
  private final Semaphore waiting;
  private final Duration patience;

  Turns(int working, int waiting, Duration patience) {
    this.working = new Semaphore(working, true);
    this.waiting = new Semaphore(waiting);
    this.patience = patience;
  }

  /** False if the queue is full, or no place came free in time. */
  boolean take() {
    if (!waiting.tryAcquire()) {
      return false;
    }
    try {
      return working.tryAcquire(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      waiting.release();
    }
  }

  void leave() {
    working.release();
  }
}
