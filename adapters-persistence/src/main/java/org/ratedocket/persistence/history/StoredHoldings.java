package org.ratedocket.persistence.history;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.audit.Holdings;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.application.replay.Docketed;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Outages;
import org.ratedocket.persistence.storage.Sql;

@ApplicationScoped
class StoredHoldings implements Holdings {
  /** Years of checkpoints, or a filing's many files, take longer than an ordinary act. */
  private static final int PATIENCE_SECONDS = 1_800;

  private final EntityManager database;

  StoredHoldings(EntityManager database) {
    this.database = database;
  }

  @Override
  public <T> T snapshot(Supplier<T> reading) {
    try {
      return QuarkusTransaction.disallowingExisting()
          .timeout(PATIENCE_SECONDS)
          .call(
              () -> {
                Sql.query(database, "set transaction isolation level repeatable read, read only")
                    .executeUpdate();
                return reading.get();
              });
    } catch (RuntimeException e) {
      throw Outages.explain(e);
    }
  }

  @Override
  public List<String> streams() {
    return texts(
        """
        select stream from event
        union select 'filing/' || id from filing
        union select 'filing/' || filing from version
        union select 'filing/' || filing from decision
        union select 'filing/' || filing from receipt
        union select 'organisation/' || id from organisation where id <> ?1
        union select 'dataset/' || dataset from dataset_version
        union select 'law/' || law from law_version
        union select 'account/' || regime || '/' || debtor from posting
        union select 'checkpoints' from checkpoint""",
        Subject.AUTHORITY);
  }

  @Override
  public List<Recorded> events(String stream) {
    return EventRows.of(database, stream);
  }

  @Override
  public List<SealedRow> sealed(String stream) {
    return new SealedRows(database).of(stream);
  }

  @Override
  public Map<String, String> postings(String stream) {
    String select =
        "select number, document, sha256 from posting where regime = split_part(?1, '/', 2) and debtor = split_part(?1, '/', 3)";
    return Sql.rows(database, select, stream)
        .collect(
            Collectors.toMap(
                row -> (String) row[0],
                row -> Hashes.sha256((String) row[1]).equals(row[2]) ? (String) row[2] : ""));
  }

  @Override
  public Optional<String> hashAt(String stream, int number) {
    return texts("select sha256 from event where stream = ?1 and number = ?2", stream, number)
        .stream()
        .findFirst();
  }

  @Override
  public List<String> missingReferences() {
    return texts(
        """
        select format('RD-%s-%s', year, lpad(n::text, greatest(6, length(n::text)), '0'))
        from reference_counter, generate_series(1, last) n
        except select reference from filing order by 1""");
  }

  @Override
  public Map<UUID, Docketed> docketed(Collection<UUID> filings) {
    String select =
        """
        select f.id, reference, name from filing f join organisation o on o.id = organisation
        where f.id = any(cast(string_to_array(?1, ',') as uuid[])) and reference is not null""";
    return Sql.rows(
            database, select, filings.stream().map(UUID::toString).collect(Collectors.joining(",")))
        .collect(
            Collectors.toMap(
                row -> (UUID) row[0], row -> new Docketed((String) row[1], (String) row[2])));
  }

  @Override
  public List<Recorded> beginnings(Collection<String> streams) {
    return EventRows.select(database, "where stream in (?1) and number = 1", streams);
  }

  @Override
  public boolean isGarbled(UUID filing) {
    String select =
        "select status from filing where id = ?1 and (status not in (?2) or period_length not in (?3))";
    return !texts(select, filing, names(Status.values()), names(Period.Length.values())).isEmpty();
  }

  private static List<String> names(Enum<?>[] constants) {
    return Stream.of(constants).map(Enum::name).toList();
  }

  private List<String> texts(String select, Object... values) {
    List<?> found = Sql.query(database, select, values).getResultList();
    return found.stream().map(String.class::cast).toList();
  }
}
