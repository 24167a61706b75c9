package org.ratedocket.application.access;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Person;

/**
 * The people who can sign in. It is another server, so ask it outside transactions; both methods
 * throw {@link Unavailable} when it does not answer.
 */
public interface Directory {
  /**
   * An enabled account.
   *
   * @param organisation the id of their company; null for the authority's staff
   */
  record Member(
      Person person, Set<Role> roles, @Nullable String organisation, @Nullable String email) {

    /** As they would be if they signed in now. */
    public Caller asCaller() {
      return new Caller(person, roles, organisation);
    }
  }

  /** By name. */
  List<Member> holding(Role role);

  /** By name. */
  List<Member> of(String organisation);
}
