package org.ratedocket.persistence.account;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.ratedocket.application.account.OperatorStore;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.StoredJson;

@Singleton
class StoredOperators implements OperatorStore {
  private final Jdbc sql;

  StoredOperators(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public Optional<Operator> find(String code) {
    return select("where code = ?", code).stream().findFirst();
  }

  @Override
  public List<Operator> all() {
    return select("order by code");
  }

  @Override
  public List<String> codesOf(String organisation) {
    return sql.list(
        row -> row.getString(1), "select code from operator where organisation = ?", organisation);
  }

  @Override
  public void save(Operator operator) {
    sql.change(
        "insert into operator (code, document) values (?, ?) on conflict (code) do update set document = excluded.document",
        operator.code(),
        StoredJson.write(operator));
  }

  private List<Operator> select(String rest, Object... values) {
    return sql.list(
        row -> StoredJson.read(row.getString(1), Operator.class),
        "select document from operator " + rest,
        values);
  }
}
