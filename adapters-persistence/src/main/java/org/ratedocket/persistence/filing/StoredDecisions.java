package org.ratedocket.persistence.filing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.ratedocket.application.filing.Decision;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.persistence.storage.Sha256;
import org.ratedocket.persistence.storage.Sql;
import org.ratedocket.persistence.storage.StoredJson;

@ApplicationScoped
class StoredDecisions implements Decisions {
  /** What is hashed. */
  record Envelope(int format, Decision decision) {}

  private final EntityManager database;

  StoredDecisions(EntityManager database) {
    this.database = database;
  }

  @Override
  public String seal(Decision decision) {
    String document = StoredJson.canonical(new Envelope(1, decision));
    String sha256 = Sha256.of(document);
    Sql.query(
            database,
            "insert into decision (filing, sha256, document) values (?1, ?2, ?3)",
            decision.filing(),
            sha256,
            document)
        .executeUpdate();
    return sha256;
  }

  @Override
  public Optional<Sealed> get(UUID filing) {
    List<?> rows =
        Sql.query(database, "select document, sha256 from decision where filing = ?1", filing)
            .getResultList();
    return rows.stream()
        .map(Object[].class::cast)
        .findFirst()
        .map(row -> open(filing, (String) row[0], (String) row[1]));
  }

  private static Sealed open(UUID filing, String document, String sha256) {
    if (!Sha256.of(document).equals(sha256)) {
      throw new Tampered("The decision of filing/" + filing);
    }
    return new Sealed(StoredJson.read(document, Envelope.class).decision(), document, sha256);
  }
}
