package org.ratedocket.persistence.storage;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.List;
import java.util.stream.Stream;

/** For what is plainer in SQL than through an entity. */
public final class Sql {
  private Sql() {}

  /** The values fill ?1, ?2 and so on. */
  public static Query query(EntityManager database, String sql, Object... values) {
    Query query = database.createNativeQuery(sql);
    for (int at = 0; at < values.length; at++) {
      query.setParameter(at + 1, values[at]);
    }
    return query;
  }

  /** For a query of two columns or more. */
  public static Stream<Object[]> rows(EntityManager database, String sql, Object... values) {
    List<?> rows = query(database, sql, values).getResultList();
    return rows.stream().map(Object[].class::cast);
  }
}
