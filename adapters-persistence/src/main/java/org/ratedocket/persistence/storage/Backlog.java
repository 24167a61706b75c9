package org.ratedocket.persistence.storage;

import javax.sql.DataSource;

/** How much background work waits, for monitoring. */
public record Backlog(DataSource database) {
  public long mails() {
    return count("select count(*) from mail where state = 'WAITING'");
  }

  public long jobs() {
    return count("select count(*) from scheduled_tasks");
  }

  private long count(String query) {
    return new Jdbc(database).list(row -> row.getLong(1), query).get(0);
  }
}
