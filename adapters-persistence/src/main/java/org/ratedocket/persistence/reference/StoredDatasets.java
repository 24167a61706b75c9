package org.ratedocket.persistence.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.reference.Use;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.persistence.history.Seals;
import org.ratedocket.persistence.storage.Locks;
import org.ratedocket.persistence.storage.Sha256;
import org.ratedocket.persistence.storage.Sql;
import org.ratedocket.persistence.storage.StoredJson;

@ApplicationScoped
class StoredDatasets implements Datasets {
  /** What is hashed. */
  record Envelope(int format, DatasetVersion version) {}

  /** The document of a version's rows. */
  record Rows(int format, List<Map<String, Entry>> rows) {}

  private record Parsed(String sha256, List<Map<String, Entry>> rows) {}

  private final EntityManager database;
  private final Documents documents;
  private final History history;

  /** Every look at a draft reads its datasets. Rows are known by their hash, so never stale. */
  private final Map<String, SoftReference<Parsed>> lastRead = new ConcurrentHashMap<>();

  StoredDatasets(EntityManager database, Documents documents, History history) {
    this.history = history;
    this.database = database;
    this.documents = documents;
  }

  @Override
  public void lock(String dataset) {
    Locks.hold(database, "reference-data/" + dataset);
  }

  @Override
  public Optional<DatasetVersion> current(String dataset) {
    return history.last("dataset/" + dataset).map(event -> open(dataset, event));
  }

  @Override
  public List<DatasetVersion> versions(String dataset) {
    return history.read("dataset/" + dataset).stream()
        .map(event -> open(dataset, event))
        .sorted(Comparator.comparing(DatasetVersion::number).reversed())
        .toList();
  }

  @Override
  public String keep(List<Map<String, Entry>> rows) {
    return documents.keep(StoredJson.write(new Rows(1, rows)).getBytes(UTF_8));
  }

  @Override
  public List<Map<String, Entry>> rows(DatasetVersion version) {
    SoftReference<Parsed> kept = lastRead.get(version.dataset());
    Parsed parsed = kept == null ? null : kept.get();
    if (parsed == null || !parsed.sha256().equals(version.sha256())) {
      Rows stored =
          StoredJson.read(new String(documents.read(version.sha256()), UTF_8), Rows.class);
      parsed =
          new Parsed(
              version.sha256(), stored.rows().stream().map(Collections::unmodifiableMap).toList());
      lastRead.put(version.dataset(), new SoftReference<>(parsed));
    }
    return parsed.rows();
  }

  @Override
  public String seal(DatasetVersion version) {
    String document = StoredJson.canonical(new Envelope(1, version));
    String sha256 = Sha256.of(document);
    database
        .createNativeQuery(
            "insert into dataset_version (dataset, number, document, sha256) values (?1, ?2, ?3, ?4)")
        .setParameter(1, version.dataset())
        .setParameter(2, version.number())
        .setParameter(3, document)
        .setParameter(4, sha256)
        .executeUpdate();
    return sha256;
  }

  @Override
  public void record(Use use) {
    database
        .createNativeQuery(
            """
            insert into dataset_use (dataset, dataset_version, filing, number, input, document)
            values (?1, ?2, ?3, ?4, ?5, ?6)""")
        .setParameter(1, use.drawn().dataset())
        .setParameter(2, use.drawn().version())
        .setParameter(3, use.filing())
        .setParameter(4, use.number())
        .setParameter(5, use.drawn().input())
        .setParameter(6, StoredJson.write(use))
        .executeUpdate();
  }

  @Override
  public List<Use> usesBefore(String dataset, int version) {
    List<?> found =
        database
            .createNativeQuery(
                """
                select u.document from dataset_use u join filing f on f.id = u.filing
                where u.dataset = ?1 and u.dataset_version < ?2 order by f.reference desc, u.number desc""")
            .setParameter(1, dataset)
            .setParameter(2, version)
            .getResultList();
    return found.stream().map(document -> StoredJson.read((String) document, Use.class)).toList();
  }

  /** Each version has the event of its number. */
  private DatasetVersion open(String dataset, Event imported) {
    String select = "select document from dataset_version where dataset = ?1 and number = ?2";
    Object document =
        Sql.query(database, select, dataset, imported.number()).getSingleResultOrNull();
    return StoredJson.read(Seals.open(imported, (String) document), Envelope.class).version();
  }
}
