package org.ratedocket.persistence.billing;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.ratedocket.application.billing.Basis;
import org.ratedocket.application.billing.Runs;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.Sha256;
import org.ratedocket.persistence.storage.StoredJson;

@Singleton
class StoredRuns implements Runs {
  private final Jdbc sql;

  StoredRuns(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public int nextNumber() {
    sql.hold("billing-run/number");
    return sql.list(row -> row.getInt(1), "select coalesce(max(number), 0) + 1 from billing_run")
        .get(0);
  }

  @Override
  public void save(Run run) {
    sql.change(
        """
        insert into billing_run (id, number, regime, status, sha256, follows, document) values (?, ?, ?, ?, ?, ?, ?)
        on conflict (id) do update set status = excluded.status, document = excluded.document""",
        run.id(),
        run.number(),
        run.origin().regime(),
        Codes.of(run.status()),
        run.origin().sha256(),
        run.origin().follows(),
        StoredJson.write(run));
  }

  @Override
  public Optional<Run> find(UUID id) {
    return select("id = ?", id).stream().findFirst();
  }

  @Override
  public Optional<Run> lock(UUID id) {
    return select("id = ? for no key update", id).stream().findFirst();
  }

  @Override
  public List<Run> before(int number, int most) {
    return select("number < ? order by number desc limit ?", number, most);
  }

  @Override
  public Optional<Run> ofFile(String regime, String sha256) {
    return select(
            "regime = ? and sha256 = ? and follows is null and status <> 'cancelled'",
            regime,
            sha256)
        .stream()
        .findFirst();
  }

  @Override
  public Optional<Run> following(UUID id) {
    return select("follows = ? and status <> 'cancelled'", id).stream().findFirst();
  }

  @Override
  public String keep(UUID run, int number, Basis basis) {
    String document = StoredJson.canonical(basis);
    String sha256 = Sha256.of(document);
    sql.change(
        "insert into billing_basis (run, number, document, sha256) values (?, ?, ?, ?)",
        run,
        number,
        document,
        sha256);
    return sha256;
  }

  @Override
  public Basis basis(UUID run, int number) {
    return sql
        .list(
            row -> List.of(row.getString(1), row.getString(2)),
            "select document, sha256 from billing_basis where run = ? and number = ?",
            run,
            number)
        .stream()
        .filter(found -> Sha256.of(found.get(0)).equals(found.get(1)))
        .map(found -> StoredJson.read(found.get(0), Basis.class))
        .findFirst()
        .orElseThrow(() -> new Tampered("Basis " + number + " of billing run " + run));
  }

  private List<Run> select(String condition, Object... values) {
    return sql.list(
        row -> StoredJson.read(row.getString(1), Run.class),
        "select document from billing_run where " + condition,
        values);
  }
}
