package org.ratedocket.application.access;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * The person on whose behalf a use case runs.
 *
 * @param organisation the id of their company; null for the authority's staff
 */
public record Caller(Person person, Set<Role> roles, @Nullable String organisation) {
  public boolean has(Role... anyOf) {
    for (Role role : anyOf) {
      if (roles.contains(role)) {
        return true;
      }
    }
    return false;
  }

  /** The company for which they file or sign. */
  public Optional<String> company() {
    return Optional.ofNullable(organisation).filter(id -> has(Role.FILER, Role.SIGNATORY));
  }

  /** Whether they may read what any company has submitted. */
  public boolean oversees() {
    return has(Role.ANALYST, Role.APPROVER, Role.AUDITOR);
  }

  /** Declines unless they have one of the roles; {@code verb} completes "You cannot …". */
  public void require(Text verb, Role... anyOf) {
    if (!has(anyOf)) {
      throw lacking(verb, anyOf);
    }
  }

  public static Declined lacking(Text verb, Role... anyOf) {
    List<Text> needed = Stream.of(anyOf).map(Role::label).toList();
    return new Declined(
        Declined.Ground.FORBIDDEN,
        Texts.beside(Caller.class).text("roleNeeded", verb, needed, needed.size()));
  }
}
