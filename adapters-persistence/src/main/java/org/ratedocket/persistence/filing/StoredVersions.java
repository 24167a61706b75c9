package org.ratedocket.persistence.filing;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.limit.Workload;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.persistence.storage.Sha256;
import org.ratedocket.persistence.storage.StoredJson;

@ApplicationScoped
class StoredVersions implements Versions, PanacheRepositoryBase<VersionRow, String> {
  private static final int LARGE_DOCUMENT = 4 << 20;

  /** What is hashed. */
  record Envelope(int format, Version version) {}

  @Override
  public String seal(Version version) {
    VersionRow row = new VersionRow();
    row.filing = version.filing();
    row.number = version.number();
    row.document = StoredJson.canonical(new Envelope(1, version));
    row.sha256 = Sha256.of(row.document);
    persist(row);
    return row.sha256;
  }

  @Override
  public Optional<Sealed> get(UUID filing, int number) {
    // A large one waits its turn before it is fetched. PostgreSQL knows the length without reading.
    return find(
            "filing = ?1 and number = ?2 and octet_length(document) <= ?3",
            filing,
            number,
            LARGE_DOCUMENT)
        .<VersionRow>firstResultOptional()
        .or(
            () -> {
              Workload.takePlace();
              return find("filing = ?1 and number = ?2", filing, number).firstResultOptional();
            })
        .map(StoredVersions::open);
  }

  private static Sealed open(VersionRow row) {

    if (!Sha256.of(row.document).equals(row.sha256)) {
      throw new Tampered("Version " + row.number + " of filing/" + row.filing);
    }
    return new Sealed(
        StoredJson.read(row.document, Envelope.class).version(), row.document, row.sha256);
  }
}
