package org.ratedocket.persistence.organisation;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Locks;

@ApplicationScoped
class StoredOrganisations implements Organisations, PanacheRepositoryBase<OrganisationRow, String> {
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
    return list(
            "from OrganisationRow o left join fetch o.enrolments where o.id <> ?1 order by o.name, o.id",
            Subject.AUTHORITY)
        .stream()
        .map(OrganisationRow::toOrganisation)
        .toList();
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
}
