package org.ratedocket.persistence.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratedocket.application.settings.Switches;
import org.ratedocket.persistence.storage.Locks;
import org.ratedocket.persistence.storage.Sql;

@ApplicationScoped
class StoredSwitches implements Switches {
  private final EntityManager database;

  StoredSwitches(EntityManager database) {
    this.database = database;
  }

  @Override
  public Set<String> off() {
    List<?> rows = Sql.query(database, "select id from regime_off").getResultList();
    return rows.stream().map(String.class::cast).collect(Collectors.toSet());
  }

  @Override
  public void lock() {
    Locks.hold(database, "settings/regimes");
  }

  @Override
  public void set(String regime, boolean on) {
    Sql.query(
            database,
            on ? "delete from regime_off where id = ?1" : "insert into regime_off values (?1)",
            regime)
        .executeUpdate();
  }
}
