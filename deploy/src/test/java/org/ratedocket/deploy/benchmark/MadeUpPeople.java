package org.ratedocket.deploy.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.Person;

/** The made-up companies and staff of the load benchmark. */
final class MadeUpPeople {
  static final int COMPANIES = 300;
  static final int ANALYSTS = 30;
  static final int APPROVERS = 8;

  private MadeUpPeople() {}

  static String company(int number) {
    return "load-" + number;
  }

  static String companyName(int number) {
    return "Made-up company no" + (1_000 + number);
  }

  /** A signatory has the number of their company. */
  static Person person(String role, int number) {
    return new Person(
        UUID.nameUUIDFromBytes(username(role, number).getBytes(UTF_8)).toString(),
        "Made-up " + role + " " + number);
  }

  static String username(String role, int number) {
    return "load." + role + "." + number;
  }

  /** As Keycloak describes a user. A signatory may also draft. */
  static Map<String, Object> account(String role, int number) {
    boolean company = role.equals("signatory");
    return new HashMap<>(
        Map.of(
            "id",
            person(role, number).id(),
            "username",
            username(role, number),
            "firstName",
            person(role, number).name(),
            "email",
            username(role, number) + "@" + DemoAccount.MAIL_DOMAIN,
            "realmRoles",
            company
                ? List.of("default-roles-ratedocket", "filer", role)
                : List.of("default-roles-ratedocket", role),
            "attributes",
            company ? Map.of("organisation", List.of(company(number))) : Map.of()));
  }
}
