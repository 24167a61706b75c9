package org.ratedocket.persistence.organisation;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.Locks;

@ApplicationScoped
class StoredOrganisations implements Organisations, PanacheRepositoryBase<OrganisationRow, String> {
  /**
   * Differs after any change by any node. With xmin, also after one that replaces an undone one.
   */
  private static final String STAMP =
      """
      select concat_ws(' ', count(*), sum(revision), sum(xmin::text::bigint), (select count(*) from enrolment))
      from organisation""";

  private record Read(String stamp, List<Organisation> all) {}

  private final Jdbc jdbc;

  /** The staff's pages each need them all, and they seldom change. */
  private volatile Read last = new Read("", List.of());

  StoredOrganisations(DataSource database) {
    this.jdbc = new Jdbc(database);
  }

  @Override
  public Optional<Organisation> get(String id) {
    return findByIdOptional(id)
        .filter(row -> !row.id.equals(Subject.AUTHORITY))
        .map(OrganisationRow::toOrganisation);
  }

  @Override
  public Optional<Organisation> lock(String id) {
    Locks.hold(getEntityManager(), "organisation/" + id);
    return get(id);
  }

  @Override
  public List<Organisation> all() {
    String stamp = jdbc.list(row -> row.getString(1), STAMP).get(0);
    Read known = last;
    if (!known.stamp().equals(stamp)) {
      known = new Read(stamp, List.copyOf(readAll()));
      last = known;
    }
    return known.all();
  }

  @Override
  public void save(Organisation organisation) {
    OrganisationRow row = findByIdOptional(organisation.id()).orElseGet(OrganisationRow::new);
    row.id = organisation.id();
    row.name = organisation.name();
    row.revision = organisation.revision();
    row.enrolments.keySet().retainAll(organisation.enrolments().keySet());
    row.enrolments.putAll(organisation.enrolments());
    persistAndFlush(row);
  }

  /** Not from the session, whose rows may be older than the stamp. */
  private List<Organisation> readAll() {
    return jdbc.list(
        row -> {
          String[] types = (String[]) row.getArray("types").getArray();
          Timestamp[] since = (Timestamp[]) row.getArray("since").getArray();
          Map<String, Instant> enrolments = new TreeMap<>();
          for (int at = 0; at < types.length; at++) {
            enrolments.put(types[at], since[at].toInstant());
          }
          return new Organisation(
              row.getString("id"),
              row.getString("name"),
              row.getInt("revision"),
              Collections.unmodifiableMap(enrolments));
        },
        """
        select o.*, array(select filing_type from enrolment where organisation = o.id order by filing_type) as types,
          array(select since from enrolment where organisation = o.id order by filing_type) as since
        from organisation o where id <> ? order by name, id""",
        Subject.AUTHORITY);
  }
}
