package org.ratedocket.application.notice;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.access.Role;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.text.Codes;

/**
 * To whom a notice is addressed. Who that is gets settled when it is read or mailed, so no act
 * waits for the directory.
 *
 * @param id of the company or the person, or the code of the role
 */
public record Audience(Kind kind, String id) {
  /** All but the first are on the authority's side. */
  public enum Kind {
    COMPANY,
    ROLE,
    PERSON
  }

  static Audience company(String organisation) {
    return new Audience(Kind.COMPANY, organisation);
  }

  static Audience holding(Role role) {
    return new Audience(Kind.ROLE, Codes.of(role));
  }

  static Audience person(Person person) {
    return new Audience(Kind.PERSON, person.id());
  }

  /** Those that the caller belongs to. Someone who has lost their role is in none. */
  public static Set<Audience> of(Caller caller) {
    Set<Audience> audiences = new HashSet<>();
    caller.company().map(Audience::company).ifPresent(audiences::add);
    if (caller.oversees()) {
      audiences.add(person(caller.person()));
      caller.roles().forEach(role -> audiences.add(holding(role)));
    }
    return audiences;
  }

  /** Everyone who may belong to it. */
  List<Directory.Member> candidates(Directory directory) {
    return switch (kind) {
      case COMPANY -> directory.of(id);
      case ROLE -> directory.holding(Codes.find(Role.class, id).orElseThrow());
      case PERSON ->
          Stream.of(Role.ANALYST, Role.APPROVER)
              .flatMap(role -> directory.holding(role).stream())
              .distinct()
              .toList();
    };
  }
}
