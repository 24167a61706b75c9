package org.ratedocket.application.notice;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.regime.Regime;

/** Whom each act on a filing concerns. */
final class Recipients {
  private final Organisations organisations;
  private final Catalogue catalogue;

  Recipients(Organisations organisations, Catalogue catalogue) {
    this.organisations = organisations;
    this.catalogue = catalogue;
  }

  /** The analyst who has the filing, or while nobody does, all of them. */
  static Audience reviewer(@Nullable Person analyst) {
    return analyst == null ? Audience.holding(Role.ANALYST) : Audience.person(analyst);
  }

  List<Audience> of(Action action, Filing filing, Caller actor) {
    Audience reviewer = reviewer(filing.analyst());
    if (action == Action.REQUEST_SIGNATURE) {
      return List.of(Audience.company(filing.subject().organisation()));
    } else if (action.isDrafting()) {
      return List.of();
    } else if (action.isInternal()) {
      return List.of(action == Action.PROPOSE ? Audience.holding(Role.APPROVER) : reviewer);
    }
    return switch (action) {
      // It only starts a draft.
      case APPEAL -> List.of();
      case MARK -> bystanders(filing);
      case COMMENT -> List.of(reviewer, Audience.company(actor.company().orElseThrow()));
      default -> Stream.concat(Stream.of(reviewer), companies(action, filing)).toList();
    };
  }

  private Stream<Audience> companies(Action action, Filing filing) {
    if (!filing.subject().isDetermination()) {
      return Stream.of(Audience.company(filing.subject().organisation()));
    }
    boolean published =
        Set.of(Action.CONSULT, Action.EXTEND, Action.DECIDE, Action.WITHDRAW).contains(action);
    return published ? concerned(filing) : Stream.empty();
  }

  /**
   * The appellant hears through the appeal; the others only if the determination stops applying.
   */
  private List<Audience> bystanders(Filing filing) {
    List<Paper.Mark> marks = filing.caseFile().all(Paper.Mark.class);
    Paper.Mark mark = marks.get(marks.size() - 1);
    boolean wasSuspended =
        marks.stream()
            .anyMatch(
                other ->
                    other.appeal().equals(mark.appeal()) && other.standing() == Standing.SUSPENDED);
    return filing.subject().isDetermination() && (wasSuspended || !mark.standing().isInForce())
        ? concerned(filing).filter(company -> !company.id().equals(mark.organisation())).toList()
        : List.of();
  }

  private Stream<Audience> concerned(Filing determination) {
    Regime regime = catalogue.regimeOf(determination.subject());
    return determination.firstPublished().isEmpty()
        ? Stream.empty()
        : organisations.all().stream()
            .filter(company -> company.isUnder(regime))
            .map(company -> Audience.company(company.id()));
  }
}
