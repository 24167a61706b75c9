package org.ratedocket.web.directory;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Texts;

/** Accounts with the roles that their tokens would carry, those given through groups included. */
@Singleton
public class KeycloakDirectory implements Directory {
  private static final int PAGE = 200;

  /** Keycloak tells effective roles one account at a time, so they are remembered for a while. */
  private static final Duration FRESH = Duration.ofMinutes(1);

  private record Known(Set<Role> roles, Instant until) {}

  private final Map<String, Known> known = new ConcurrentHashMap<>();
  private final AdminApi keycloak;
  private final Clock clock;

  public KeycloakDirectory(
      @ConfigProperty(name = "ratedocket.keycloak.url") String server,
      @ConfigProperty(name = "ratedocket.keycloak.realm") String realm,
      @ConfigProperty(name = "ratedocket.keycloak.directory-secret") String secret,
      Clock clock) {
    this.keycloak = new AdminApi(server, realm, secret);
    this.clock = clock;
  }

  @Override
  public List<Member> holding(Role role) {
    return members("").filter(member -> member.roles().contains(role)).toList();
  }

  @Override
  public List<Member> of(String organisation) {
    // Keycloak's search ignores case, and our ids do not.
    return members("&q=" + URLEncoder.encode("organisation:" + organisation, UTF_8))
        .filter(member -> organisation.equals(member.organisation()))
        .toList();
  }

  /** Whether an account that can sign in has its address at this mail domain. */
  public boolean hasAddressAt(String domain) {
    return members("&email=" + URLEncoder.encode("@" + domain, UTF_8))
        .anyMatch(member -> String.valueOf(member.email()).endsWith("@" + domain));
  }

  private Stream<Member> members(String filter) {
    List<JsonNode> accounts = new ArrayList<>();
    for (int first = 0; accounts.size() == first; first += PAGE) {
      keycloak
          .get("/users?briefRepresentation=false&first=" + first + "&max=" + PAGE + filter)
          .orElseThrow(() -> new Unavailable(Texts.beside(AdminApi.class).text("away"), null))
          .forEach(accounts::add);
    }
    return accounts.stream()
        .filter(account -> account.path("enabled").asBoolean())
        .filter(account -> !account.path("username").asText().startsWith("service-account-"))
        .map(this::member)
        .sorted(Comparator.comparing(member -> member.person().name()));
  }

  private Member member(JsonNode account) {
    String id = account.path("id").asText();
    String name =
        (account.path("firstName").asText("") + " " + account.path("lastName").asText("")).strip();
    return new Member(
        new Person(id, name.isEmpty() ? account.path("username").asText() : name),
        roles(id),
        given(account.at("/attributes/organisation/0")),
        given(account.path("email")));
  }

  private Set<Role> roles(String id) {
    Instant now = clock.instant();
    Known held = known.get(id);
    if (held != null && now.isBefore(held.until())) {
      return held.roles();
    }
    List<String> names =
        keycloak
            .get("/users/" + URLEncoder.encode(id, UTF_8) + "/role-mappings/realm/composite")
            .map(roles -> roles.findValuesAsText("name"))
            .orElse(List.of());
    Set<Role> roles =
        Stream.of(Role.values())
            .filter(role -> names.contains(Codes.of(role)))
            .collect(Collectors.toUnmodifiableSet());
    known.put(id, new Known(roles, now.plus(FRESH)));
    return roles;
  }

  private static @Nullable String given(JsonNode value) {
    return value.asText("").isBlank() ? null : value.asText();
  }
}
