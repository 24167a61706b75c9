package org.ratedocket.persistence.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.ratedocket.application.audit.SignedRecords;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.persistence.storage.Sql;

@ApplicationScoped
class StoredSignedRecords implements SignedRecords {
  private final EntityManager database;

  StoredSignedRecords(EntityManager database) {
    this.database = database;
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

  private static Signed signed(Object[] row) {
    return new Signed((String) row[0], (String) row[1], (String) row[2]);
  }
}
