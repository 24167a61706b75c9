package org.ratedocket.deploy.http;

import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;

/**
 * The heap that large bodies may take together. The public has its own, so it cannot stop uploads.
 */
@Singleton
class BodyRoom {
  static final int SMALL = 1 << 20;

  /** A body is copied several times on its way to the database. */
  private static final int PARTS_OF_HEAP = 10;

  private static final int RETRY_SECONDS = 5;

  private final Semaphore accounts = megabytes(PARTS_OF_HEAP);
  private final Semaphore others = megabytes(2 * PARTS_OF_HEAP);

  /** Until the request ends. If there is none, the answer is ready to say when to come back. */
  boolean take(RoutingContext exchange, long bytes) {
    if (bytes <= SMALL) {
      return true;
    }
    Semaphore room =
        exchange.user() instanceof QuarkusHttpUser user && !user.getSecurityIdentity().isAnonymous()
            ? accounts
            : others;
    int needed = (int) (bytes >> 20);
    if (!room.tryAcquire(needed)) {
      exchange.response().putHeader("Retry-After", Integer.toString(RETRY_SECONDS));
      return false;
    }
    exchange.addEndHandler(ended -> room.release(needed));
    return true;
  }

  static EarlyProblem full() {
    return EarlyProblem.of(503, "noRoom", RETRY_SECONDS);
  }

  private static Semaphore megabytes(int parts) {
    return new Semaphore(
        (int) (Math.max(LongBodies.USUAL, Runtime.getRuntime().maxMemory() / parts) >> 20));
  }
}
