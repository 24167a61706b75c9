package org.ratedocket.application.storage;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets a request that is sent again act only once. The act, its key and its answer are committed
 * together, so no crash can keep one without the others.
 */
public interface Attempts {
  Duration KEPT_FOR = Duration.ofHours(24);

  /**
   * What a request that acted was told.
   *
   * @param request a hash of all that was asked
   */
  record Answer(String request, int status, Map<String, String> headers, String body) {}

  /** One sending of a request. Closing it undoes whatever was not committed. */
  interface Attempt extends AutoCloseable {
    /** Present once a transaction has been stopped, with an exception, because the key is used. */
    Optional<Answer> earlier();

    boolean hasWritten();

    /** Keeps what was written. Without an answer, the key stays free. */
    void commit(@Nullable Answer answer);

    @Override
    void close();
  }

  /**
   * From now on, this thread's transactions take turns with any others under the same key, and what
   * they write waits for {@link Attempt#commit}.
   */
  Attempt begin(String caller, String key);

  void forgetExpired();
}
