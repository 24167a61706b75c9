package org.ratedocket.persistence.storage;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.ratedocket.application.storage.Attempts;
import org.ratedocket.application.storage.Transactions;

@ApplicationScoped
class JtaTransactions implements Transactions, Attempts {
  private static final ThreadLocal<KeyedAttempt> ATTEMPT = new ThreadLocal<>();

  private final StoredAnswers answers;
  private final EntityManager entities;

  JtaTransactions(DataSource database, EntityManager entities, Clock clock) {
    this.answers = new StoredAnswers(new Jdbc(database), clock);
    this.entities = entities;
  }

  @Override
  public <T> T run(Supplier<T> work) {
    KeyedAttempt attempt = ATTEMPT.get();
    try {
      return attempt == null
          ? QuarkusTransaction.joiningExisting().call(work::get)
          : attempt.run(work);
    } catch (RuntimeException e) {
      throw Outages.explain(e);
    }
  }

  @Override
  public Attempt begin(String caller, String key) {
    KeyedAttempt attempt = new KeyedAttempt(answers, entities, caller, key, ATTEMPT::remove);
    ATTEMPT.set(attempt);
    return attempt;
  }

  @Override
  public void forgetExpired() {
    answers.forgetExpired();
  }
}
