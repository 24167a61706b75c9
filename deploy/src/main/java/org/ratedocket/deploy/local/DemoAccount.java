package org.ratedocket.deploy.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The accounts of the local realm, named for their roles. */
public enum DemoAccount {
  REFINERY_FILER("refinery.filer", "refinery", "filer"),
  REFINERY_SIGNATORY("refinery.signatory", "refinery", "signatory"),
  POST_FILER("post.filer", "post", "filer"),
  POST_SIGNATORY("post.signatory", "post", "signatory"),
  SUPPLIER_FILER("supplier.filer", "supplier", "filer"),
  SUPPLIER_SIGNATORY("supplier.signatory", "supplier", "signatory"),
  AIRLINE_FILER("airline.filer", "airline", "filer"),
  AIRLINE_SIGNATORY("airline.signatory", "airline", "signatory"),
  NAVIGATION_FILER("navigation.filer", "navigation", "filer"),
  NAVIGATION_SIGNATORY("navigation.signatory", "navigation", "signatory"),
  TELECOM_FILER("telecom.filer", "telecom", "filer"),
  TELECOM_SIGNATORY("telecom.signatory", "telecom", "signatory"),
  /** In a small company one person can hold both roles. */
  RAILWAY_OFFICER("railway.officer", "railway", "filer signatory"),
  UTILITY_OFFICER("utility.officer", "utility", "filer signatory"),
  ANALYST("analyst", null, "analyst"),
  APPROVER("approver", null, "approver"),
  /** Holds both roles, and still cannot approve their own proposal. */
  SENIOR_ANALYST("senior.analyst", null, "analyst approver"),
  AUDITOR("auditor", null, "auditor"),
  ADMIN("admin", null, "admin");

  /** Where their made-up addresses are. */
  public static final String MAIL_DOMAIN = "ratedocket.example";

  private final String username;
  private final @Nullable String organisation;
  private final String roles;

  DemoAccount(String username, @Nullable String organisation, String roles) {
    this.username = username;
    this.organisation = organisation;
    this.roles = roles;
  }

  static Optional<DemoAccount> named(String username) {
    return Arrays.stream(values()).filter(a -> a.username.equals(username)).findFirst();
  }

  public String username() {
    return username;
  }

  /** Keycloak's user id and so the token's {@code sub}, the same in every data folder. */
  public String id() {
    return UUID.nameUUIDFromBytes(("ratedocket:" + username).getBytes(UTF_8)).toString();
  }

  /** The token's {@code name}. */
  public String displayName() {
    return Messages.text("account." + username);
  }

  /** Realm roles, such as {@code filer}. */
  public List<String> roles() {
    return List.of(roles.split(" "));
  }

  /** The id of the account's company; the authority's accounts have none. */
  public Optional<String> organisation() {
    return Optional.ofNullable(organisation);
  }
}
