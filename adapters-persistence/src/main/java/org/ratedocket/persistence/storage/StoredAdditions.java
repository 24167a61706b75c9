package org.ratedocket.persistence.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.time.Instant;
import org.ratedocket.application.storage.Additions;

@ApplicationScoped
class StoredAdditions implements Additions {
  private final EntityManager database;

  StoredAdditions(EntityManager database) {
    this.database = database;
  }

  @Override
  public Additions.Total since(String account, Instant moment) {
    String select =
        "select count(*), coalesce(sum(bytes), 0) from addition where account = ?1 and added_at > ?2";
    Object[] row = (Object[]) Sql.query(database, select, account, moment).getSingleResult();
    return new Additions.Total(((Number) row[0]).longValue(), ((Number) row[1]).longValue());
  }

  @Override
  public void add(String account, long bytes, Instant now) {
    Sql.query(
            database,
            "insert into addition (account, added_at, bytes) values (?1, ?2, ?3)",
            account,
            now,
            bytes)
        .executeUpdate();
  }
}
