package org.ratedocket.application.filing;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.form.Refusal;

/** Gives a filing to an analyst, or to another one. */
public final class Assigning {
  private final Clerk clerk;
  private final Directory directory;

  public Assigning(Archive archive, Directory directory, Catalogue catalogue, Clock clock) {
    this.clerk = new Clerk(archive, catalogue, clock);
    this.directory = directory;
  }

  /** By name. */
  public List<Directory.Member> analysts(Caller caller) {
    caller.require(Action.ASSIGN.verb(), Role.ANALYST, Role.APPROVER);
    return directory.holding(Role.ANALYST).stream()
        .sorted(Comparator.comparing(member -> member.person().name()))
        .toList();
  }

  public FilingView assign(Caller caller, Seen seen, String analystId) {
    // Asked before the filing is locked, since Keycloak may be slow to answer.
    List<Directory.Member> analysts =
        caller.has(Role.ANALYST, Role.APPROVER) ? analysts(caller) : List.of();
    return clerk.perform(
        caller,
        seen,
        Action.ASSIGN,
        (filing, type, now) -> {
          Person to =
              analysts.stream()
                  .filter(member -> member.person().id().equals(analystId))
                  .filter(
                      member ->
                          filing.subject().isDetermination()
                              || !filing.subject().organisation().equals(member.organisation()))
                  .findFirst()
                  .orElseThrow(
                      () -> new Refusal(Place.of("analyst"), Labels.FILING.text("noSuchAnalyst")))
                  .person();
          return new Clerk.Done(
              filing.assign(to, caller.person()),
              Map.of("analyst", to.id(), "analystName", to.name()));
        });
  }
}
