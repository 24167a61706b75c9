package org.ratedocket.persistence.replay;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.ratedocket.application.replay.Docketed;
import org.ratedocket.persistence.storage.Sql;

@ApplicationScoped
class StoredDocketed implements Docketed {
  private final EntityManager database;

  StoredDocketed(EntityManager database) {
    this.database = database;
  }

  @Override
  public List<Listed> after(String reference, int most) {
    return select("reference > ?1 order by reference limit ?2", reference, most);
  }

  @Override
  public Optional<Listed> find(String reference) {
    return select("reference = ?1", reference).stream().findFirst();
  }

  private List<Listed> select(String where, Object... values) {
    return Sql.rows(database, "select id, reference from filing where " + where, values)
        .map(row -> new Listed((UUID) row[0], (String) row[1]))
        .toList();
  }
}
