package org.ratedocket.persistence.storage;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Status;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.storage.Attempts;
import org.ratedocket.application.storage.Attempts.Answer;

/**
 * Runs the transactions of a request that has a key. Those that only read end as usual. The first
 * that writes is left open for the answer, and any after it become savepoints in it.
 */
final class KeyedAttempt implements Attempts.Attempt {
  private final StoredAnswers answers;
  private final EntityManager entities;
  private final String caller;
  private final String key;
  private final Runnable onClose;
  private Optional<Answer> earlier = Optional.empty();
  private boolean written;
  private boolean working;

  KeyedAttempt(
      StoredAnswers answers, EntityManager entities, String caller, String key, Runnable onClose) {
    this.answers = answers;
    this.entities = entities;
    this.caller = caller;
    this.key = key;
    this.onClose = onClose;
  }

  <T> T run(Supplier<T> work) {
    if (working || (!written && isOpen())) {
      return work.get();
    }
    working = true;
    try {
      return written ? afterWriting(work) : beforeWriting(work);
    } finally {
      working = false;
    }
  }

  @Override
  public Optional<Answer> earlier() {
    return earlier;
  }

  @Override
  public boolean hasWritten() {
    return written;
  }

  @Override
  public void commit(@Nullable Answer answer) {
    try {
      if (answer != null) {
        answers.add(caller, key, answer);
      }
      QuarkusTransaction.commit();
    } catch (RuntimeException e) {
      throw Outages.explain(e);
    }
  }

  @Override
  public void close() {
    onClose.run();
    rollBack();
  }

  private <T> T beforeWriting(Supplier<T> work) {
    QuarkusTransaction.begin();
    try {
      earlier = answers.lock(caller, key);
      if (earlier.isPresent()) {
        throw new IllegalStateException("The request has been answered before");
      }
      T result = flushed(work);
      // PostgreSQL numbers a transaction when it first writes or locks a row.
      written =
          answers
              .sql()
              .list(row -> row.getBoolean(1), "select pg_current_xact_id_if_assigned() is not null")
              .get(0);
      if (!written) {
        QuarkusTransaction.commit();
      }
      return result;
    } finally {
      if (!written) {
        rollBack();
      }
    }
  }

  private <T> T afterWriting(Supplier<T> work) {
    answers.sql().change("savepoint part");
    try {
      return flushed(work);
    } catch (RuntimeException e) {
      try {
        entities.clear();
        answers.sql().change("rollback to savepoint part");
      } catch (RuntimeException lost) {
        e.addSuppressed(lost);
        QuarkusTransaction.setRollbackOnly();
      }
      throw e;
    }
  }

  /** The next piece of work must find no entity of this one, as in a transaction of its own. */
  private <T> T flushed(Supplier<T> work) {
    T result = work.get();
    entities.flush();
    entities.clear();
    return result;
  }

  private static void rollBack() {
    try {
      if (isOpen()) {
        QuarkusTransaction.rollback();
      }
    } catch (RuntimeException connectionLost) {
      // PostgreSQL then rolls back by itself, and the failure that led here says more.
    }
  }

  private static boolean isOpen() {
    return QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION;
  }
}
