package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.lessThanOrEqualTo;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The release's realm in the stack's Keycloak, under another name, with an auditor and a filer. */
final class ProductionRealm implements AutoCloseable {
  final String name = "production-" + UUID.randomUUID().toString().substring(0, 8);
  final String secret = UUID.randomUUID().toString();
  final String directorySecret = UUID.randomUUID().toString();
  private final String password = UUID.randomUUID().toString();

  ProductionRealm(String app) throws IOException {
    ObjectNode realm =
        (ObjectNode)
            new ObjectMapper()
                .readTree(
                    Files.readString(Release.home().resolve("production/realm.json"))
                        .replace("${RATEDOCKET_URL}", app)
                        .replace("${RATEDOCKET_KEYCLOAK_SECRET}", secret)
                        .replace("${RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET}", directorySecret));
    for (String role : List.of("auditor", "filer")) {
      ObjectNode user =
          realm
              .withArray("/users")
              .addObject()
              .put("username", role)
              .put("firstName", role)
              .put("enabled", true);
      user.putArray("realmRoles").add(role);
      user.putArray("credentials").addObject().put("type", "password").put("value", password);
      if (role.equals("filer")) {
        user.withArray("/attributes/organisation").add("post");
      }
    }
    KeycloakAdmin.request()
        .basePath("/admin/realms")
        .body(realm.put("realm", name).toString())
        .post()
        .then()
        .statusCode(201);
  }

  void givePassword(Page page, String username) {
    page.fill("#username", username);
    page.fill("#password", password);
    page.click("#kc-login");
  }

  /** What Keycloak says to a new account that would have this password. */
  String answerToPassword(String chosen) {
    return KeycloakAdmin.request()
        .basePath("/admin/realms/" + name)
        .body(
            Map.of(
                "username",
                "newcomer",
                "credentials",
                List.of(Map.of("type", "password", "value", chosen))))
        .post("/users")
        .asString();
  }

  /** The status with which Keycloak answers a program that has only the password. */
  int passwordAlone(String username) {
    return protocol()
        .formParams("grant_type", "password", "username", username, "password", password)
        .post("/token")
        .statusCode();
  }

  /**
   * As docs/production.md tells a program to get one, for the person who is signed in on this page.
   */
  String token(Page page) {
    Response asked = protocol().post("/auth/device");
    page.navigate(asked.path("verification_uri_complete"));
    page.click("#kc-login");
    page.waitForLoadState();
    return protocol()
        .formParams(
            "grant_type",
            "urn:ietf:params:oauth:grant-type:device_code",
            "device_code",
            asked.path("device_code"))
        .post("/token")
        .then()
        .statusCode(200)
        .body("expires_in", lessThanOrEqualTo(900))
        .extract()
        .path("access_token");
  }

  /** RFC 6238, as an authenticator app works it out so many periods from now. */
  static String code(String key, int ahead) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA1");
    mac.init(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA1"));
    byte[] hash =
        mac.doFinal(
            ByteBuffer.allocate(8).putLong(Instant.now().getEpochSecond() / 30 + ahead).array());
    return "%06d"
        .formatted((ByteBuffer.wrap(hash).getInt(hash[19] & 0xf) & 0x7fffffff) % 1_000_000);
  }

  @Override
  public void close() {
    KeycloakAdmin.request().basePath("/admin/realms").delete(name).then().statusCode(204);
  }

  private RequestSpecification protocol() {
    return RestAssured.given()
        .baseUri(Stack.running().keycloakUrl())
        .basePath("/realms/" + name + "/protocol/openid-connect")
        .formParam("client_id", "ratedocket-cli");
  }
}
