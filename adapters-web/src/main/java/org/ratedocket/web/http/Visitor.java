package org.ratedocket.web.http;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.NotAuthorizedException;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.text.Codes;

/** Turns Keycloak's access token into a caller. What the caller may do is not decided here. */
@Named
@RequestScoped
public class Visitor {
  private final SecurityIdentity identity;
  private final JsonWebToken token;

  Visitor(SecurityIdentity identity, JsonWebToken token) {
    this.identity = identity;
    this.token = token;
  }

  public boolean isSignedIn() {
    return !identity.isAnonymous();
  }

  public Caller caller() {
    if (!isSignedIn()) {
      throw new NotAuthorizedException("Bearer");
    }
    Set<Role> roles =
        Stream.of(Role.values())
            .filter(role -> identity.hasRole(Codes.of(role)))
            .collect(Collectors.toUnmodifiableSet());
    String name = claim("name").orElse(token.getName());
    return new Caller(
        new Person(token.getSubject(), name), roles, claim("organisation").orElse(null));
  }

  /** By the authentication methods of RFC 8176. */
  boolean gaveCode() {
    return token.getClaim("amr") instanceof Collection<?> methods && methods.contains("otp");
  }

  private Optional<String> claim(String name) {
    return token.claim(name).map(Object::toString).filter(value -> !value.isBlank());
  }
}
