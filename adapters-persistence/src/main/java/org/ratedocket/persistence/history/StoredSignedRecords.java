package org.ratedocket.persistence.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.ratedocket.application.audit.Checkpoint;
import org.ratedocket.application.audit.SignedRecords;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.Sql;

@ApplicationScoped
class StoredSignedRecords implements SignedRecords {
  private static final String LISTED =
      """
      (select * from (select distinct on (stream) stream, number, sha256, reference from checkpoint_end
                      where checkpoint <= ? order by stream, checkpoint desc) last
       where number > 0) listed""";

  private final EntityManager database;
  private final Jdbc jdbc;

  StoredSignedRecords(EntityManager database, DataSource source) {
    this.database = database;
    this.jdbc = new Jdbc(source);
  }

  @Override
  public SortedMap<Integer, Signed> receipts(UUID filing) {
    SortedMap<Integer, Signed> receipts = new TreeMap<>();
    Sql.rows(
            database,
            "select document, key, signature, number from receipt where filing = ?1",
            filing)
        .forEach(row -> receipts.put((Integer) row[3], signed(row)));
    return receipts;
  }

  @Override
  public void addReceipt(UUID filing, int number, Signed receipt) {
    String insert =
        "insert into receipt (filing, number, document, key, signature) values (?1, ?2, ?3, ?4, ?5)";
    Sql.query(
            database,
            insert,
            filing,
            number,
            receipt.document(),
            receipt.key(),
            receipt.signature())
        .executeUpdate();
  }

  @Override
  public int checkpointBefore(int number) {
    String select = "select coalesce(max(number), 0) from checkpoint where number < ?1";
    return (Integer) Sql.query(database, select, number).getSingleResult();
  }

  @Override
  public Optional<Signed> checkpoint(int number) {
    return Sql.rows(
            database, "select document, key, signature from checkpoint where number = ?1", number)
        .map(StoredSignedRecords::signed)
        .findFirst();
  }

  @Override
  public void addCheckpoint(int number, Signed checkpoint) {
    String insert =
        "insert into checkpoint (number, document, key, signature) values (?1, ?2, ?3, ?4)";
    Sql.query(
            database,
            insert,
            number,
            checkpoint.document(),
            checkpoint.key(),
            checkpoint.signature())
        .executeUpdate();
  }

  @Override
  public int lastListed() {
    return jdbc.list(
            row -> row.getInt(1), "select coalesce(max(checkpoint), 0) from checkpoint_end")
        .get(0);
  }

  /** One statement, and so one snapshot. */
  @Override
  public void listEnds(int number) {
    String insert =
        """
        insert into checkpoint_end (stream, checkpoint, number, sha256, reference)
        select stream, ?, coalesce(now.number, 0), coalesce(now.sha256, ''), now.reference
        from (select stream collate "C", number, coalesce(sha256, '') as sha256, reference
              from (select distinct on (stream) stream, number, sha256, filing from event order by stream desc, number desc) last
              left join filing on filing.id::text = last.filing) now
        full join %s using (stream)
        where (now.number, now.sha256, now.reference) is distinct from (listed.number, listed.sha256, listed.reference)"""
            .formatted(LISTED);
    jdbc.change(insert, number, number);
  }

  @Override
  public void ends(int number, Consumer<Checkpoint.End> each) {
    jdbc.each(
        row ->
            new Checkpoint.End(row.getString(1), row.getInt(2), row.getString(3), row.getString(4)),
        each,
        "select * from " + LISTED + " order by stream",
        number);
  }

  @Override
  public boolean endsHold(int number) {
    String select =
        """
        select count(*) = 0 from %s
        where not exists (select from event e
                          where e.stream = listed.stream collate "default" and e.number = listed.number and e.sha256 = listed.sha256)"""
            .formatted(LISTED);
    return jdbc.list(row -> row.getBoolean(1), select, number).get(0);
  }

  private static Signed signed(Object[] row) {
    return new Signed((String) row[0], (String) row[1], (String) row[2]);
  }
}
