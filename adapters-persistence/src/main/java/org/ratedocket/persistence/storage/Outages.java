package org.ratedocket.persistence.storage;

import java.sql.SQLException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Unavailable;

/** Tells a database that is away from a fault of ours. */
public final class Outages {
  /** No connection, or none to spare; a server that is stopping or starting. */
  private static final Pattern STATES = Pattern.compile("08...|53300|57P0[123]");

  /** The pool gives these no state. */
  private static final Pattern POOL =
      Pattern.compile("acquisition timeout|connection is closed", Pattern.CASE_INSENSITIVE);

  /** One request's timeout interrupts the attempt to connect that another is waiting for. */
  private static final String GIVEN_UP = "Interrupted while attempting to connect";

  private static final int DEEPEST = 12;

  private Outages() {}

  /** The failure itself, or an {@link Unavailable} if it comes of an outage. */
  public static RuntimeException explain(RuntimeException failure) {
    return !(failure instanceof Unavailable) && isOutage(failure, 0)
        ? Unavailable.database(failure)
        : failure;
  }

  /** A commit that fails has its cause among the suppressed. */
  private static boolean isOutage(@Nullable Throwable failure, int depth) {
    if (failure == null || depth > DEEPEST) {
      return false;
    }
    return (failure instanceof SQLException sql
            && (STATES.matcher(String.valueOf(sql.getSQLState())).matches()
                || POOL.matcher(String.valueOf(sql.getMessage())).find()))
        || String.valueOf(failure.getMessage()).startsWith(GIVEN_UP)
        || isOutage(failure.getCause(), depth + 1)
        || Stream.of(failure.getSuppressed()).anyMatch(other -> isOutage(other, depth + 1));
  }
}
