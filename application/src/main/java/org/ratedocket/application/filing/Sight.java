package org.ratedocket.application.filing;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Subject;

/**
 * What {@link Access} lets one caller see, in terms that a query can use.
 *
 * @param organisation theirs, whose filings they never see as the authority does
 * @param company whether they see that organisation's filings as their own
 * @param authorityDrafts whether they see determinations that were never sealed
 * @param published the types of the determinations that they see once these are published
 */
public record Sight(
    @Nullable String organisation,
    boolean company,
    boolean oversees,
    boolean authorityDrafts,
    Set<String> published) {

  static Sight of(Caller caller, Organisations organisations, Catalogue catalogue) {
    Optional<Organisation> own = caller.company().flatMap(organisations::get);
    return new Sight(
        Subject.AUTHORITY.equals(caller.organisation()) ? null : caller.organisation(),
        own.isPresent(),
        caller.oversees(),
        caller.has(Role.ANALYST, Role.APPROVER),
        catalogue.regimes().stream()
            .filter(regime -> own.filter(company -> company.isUnder(regime)).isPresent())
            .flatMap(regime -> regime.filingTypes().stream())
            .filter(type -> type.procedure().byAuthority())
            .map(FilingType::id)
            .collect(Collectors.toSet()));
  }

  /** For the authority's own work, in which nobody deals with their own company. */
  public static Sight ofStaff(Caller caller) {
    caller.require(Labels.FILING.text("verb.queue"), Role.ANALYST, Role.APPROVER, Role.AUDITOR);
    String own = Subject.AUTHORITY.equals(caller.organisation()) ? null : caller.organisation();
    return new Sight(own, false, true, false, Set.of());
  }
}
