package org.ratedocket.deploy.e2e;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ratedocket.deploy.local.DemoAccount;

/** Keycloak's administrator, who sets up what the realm does not ship with. */
final class KeycloakAdmin {
  private KeycloakAdmin() {}

  static RequestSpecification request() {
    String password = Stack.secret("keycloak.admin.password");
    return as(token("master", "admin-cli", "keycloak.admin", password))
        .basePath("/admin/realms/ratedocket");
  }

  static RequestSpecification as(String token) {
    return keycloak().header("Authorization", "Bearer " + token).contentType(ContentType.JSON);
  }

  /** The account's token from a new client of our realm, meant for the given audience. */
  static String tokenOfAnotherClient(DemoAccount account, String audience) {
    return tokenOfAnotherClient(account, audience, 300);
  }

  static String tokenOfAnotherClient(DemoAccount account, String audience, int seconds) {
    String client = UUID.randomUUID().toString();
    Map<String, Object> mapper =
        Map.of(
            "name", "audience",
            "protocol", "openid-connect",
            "protocolMapper", "oidc-audience-mapper",
            "config", Map.of("included.custom.audience", audience, "access.token.claim", "true"));
    request()
        .body(
            Map.of(
                "clientId",
                client,
                "publicClient",
                true,
                "attributes",
                Map.of("access.token.lifespan", Integer.toString(seconds)),
                "directAccessGrantsEnabled",
                true,
                "protocolMappers",
                List.of(mapper)))
        .post("/clients")
        .then()
        .statusCode(201);
    return token("ratedocket", client, account.username(), Stack.running().demoPassword());
  }

  static String token(String realm, String client, String username, String password) {
    return keycloak()
        .formParams("grant_type", "password", "client_id", client)
        .formParams("username", username, "password", password)
        .post("/realms/{realm}/protocol/openid-connect/token", realm)
        .then()
        .statusCode(200)
        .extract()
        .path("access_token");
  }

  private static RequestSpecification keycloak() {
    return RestAssured.given().baseUri(Stack.running().keycloakUrl());
  }
}
