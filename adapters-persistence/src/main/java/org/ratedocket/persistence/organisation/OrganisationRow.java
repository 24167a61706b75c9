package org.ratedocket.persistence.organisation;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.ratedocket.application.organisation.Organisation;

@Entity
@Table(name = "organisation")
class OrganisationRow {
  @Id String id;
  String name;
  int revision;

  @ElementCollection(fetch = FetchType.EAGER)
  @CollectionTable(name = "enrolment", joinColumns = @JoinColumn(name = "organisation"))
  @MapKeyColumn(name = "filing_type")
  @Column(name = "since")
  Map<String, Instant> enrolments = new HashMap<>();

  Organisation toOrganisation() {
    return new Organisation(
        id, name, revision, Collections.unmodifiableMap(new TreeMap<>(enrolments)));
  }
}
