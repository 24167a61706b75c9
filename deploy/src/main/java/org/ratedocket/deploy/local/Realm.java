package org.ratedocket.deploy.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.ratedocket.deploy.local.Http.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.deploy.local.Secrets.Secret;

/** The production realm with this stack's addresses and demo accounts, and no one-time codes. */
final class Realm {
  static final String PATH = "/realms/ratedocket";
  static final String TOKEN_CLIENT = "ratedocket-cli";
  private static final String BLOCKLIST = "ratedocket.txt";

  private final Ports ports;
  private final Secrets secrets;
  private final ObjectNode definition;

  Realm(Ports ports, Secrets secrets) throws IOException {
    this.ports = ports;
    this.secrets = secrets;
    this.definition =
        (ObjectNode)
            JSON.readTree(
                resource("realm.json")
                    .replace("${RATEDOCKET_URL}", ports.appUrl())
                    .replace("${RATEDOCKET_KEYCLOAK_SECRET}", secrets.get(Secret.CLIENT))
                    .replace(
                        "${RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET}", secrets.get(Secret.DIRECTORY)));
    definition.remove(List.of("browserFlow", "authenticationFlows", "authenticatorConfig"));
    // The demo's password is short, since people type it.
    definition.put("passwordPolicy", "passwordBlacklist(" + BLOCKLIST + ")");
    String byName = "http://localhost:" + ports.app();
    client("ratedocket").withArray("/redirectUris").add(byName + "/sign-in");
    client("ratedocket")
        .withObject("/attributes")
        .put("post.logout.redirect.uris", ports.appUrl() + "/##" + byName + "/");
    client(TOKEN_CLIENT)
        .put("directAccessGrantsEnabled", true)
        .withObject("/attributes")
        .put("access.token.lifespan", "3600");
    for (DemoAccount account : DemoAccount.values()) {
      describe(account, definition.withArray("/users").addObject());
    }
  }

  /** Gives the folder in which Keycloak finds the passwords that the realm forbids. */
  static Path installBlocklist(DataFolder data) throws IOException {
    Path folder = PrivateFiles.folder(data.runtime().resolve("password-blacklists"));
    PrivateFiles.write(folder.resolve(BLOCKLIST), resource("password-blacklists/" + BLOCKLIST));
    return folder;
  }

  /** Differs whenever there is something to {@link #apply}. */
  String fingerprint() {
    return UUID.nameUUIDFromBytes(definition.toString().getBytes(UTF_8)).toString();
  }

  /** Creates the realm, or updates its clients and look and adds missing roles and accounts. */
  void apply() throws IOException {
    String token =
        Http.token(
            ports.keycloakUrl() + "/realms/master",
            "admin-cli",
            Keycloak.ADMIN,
            secrets.get(Secret.KEYCLOAK_ADMIN));
    if (!Http.answers(ports.keycloakUrl() + PATH)) {
      send(token, "POST", "/realms", definition);
      return;
    }
    send(
        token,
        "PUT",
        PATH,
        definition
            .deepCopy()
            .retain(
                "loginTheme", "internationalizationEnabled", "supportedLocales", "defaultLocale"));
    ObjectNode additions = definition.deepCopy().retain("roles", "clients", "users");
    send(token, "POST", PATH + "/partialImport", additions.put("ifResourceExists", "SKIP"));
    for (JsonNode client : definition.path("clients")) {
      // A client that a partial import adds does not keep the id that it was given.
      String search = PATH + "/clients?clientId=" + client.path("clientId").asText();
      String id = JSON.readTree(send(token, "GET", search, null)).at("/0/id").asText();
      send(token, "PUT", PATH + "/clients/" + id, client.<ObjectNode>deepCopy().put("id", id));
    }
  }

  private void describe(DemoAccount account, ObjectNode user) {
    user.put("id", account.id())
        .put("username", account.username())
        .put("firstName", account.displayName())
        .put("email", account.username() + "@" + DemoAccount.MAIL_DOMAIN)
        .put("emailVerified", true)
        .put("enabled", true);
    user.putArray("credentials")
        .addObject()
        .put("type", "password")
        .put("value", secrets.get(Secret.DEMO));
    ArrayNode roles = user.putArray("realmRoles").add("default-roles-ratedocket");
    account.roles().forEach(roles::add);
    account.organisation().ifPresent(id -> user.withArray("/attributes/organisation").add(id));
  }

  private String send(String token, String method, String path, @Nullable JsonNode body)
      throws IOException {
    HttpResponse<String> response =
        Http.send(
            Http.to(ports.keycloakUrl() + "/admin" + path)
                .header("Authorization", "Bearer " + token)
                .header("Content-Type", "application/json")
                .method(
                    method,
                    body == null
                        ? BodyPublishers.noBody()
                        : BodyPublishers.ofString(body.toString())));
    if (response.statusCode() >= 300) {
      throw new StackFailure("realm.refused", response.statusCode(), response.body());
    }
    return response.body();
  }

  private ObjectNode client(String id) {
    return (ObjectNode)
        definition
            .path("clients")
            .valueStream()
            .filter(client -> client.path("clientId").asText().equals(id))
            .findFirst()
            .orElseThrow();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Realm.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
