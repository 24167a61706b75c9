package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.access.Directory.Member;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.web.directory.KeycloakDirectory;

/** The directory, read from the stack's own Keycloak. */
class DirectoryIT {
  private static final String SECRET = "keycloak.directory.secret";

  @Test
  void givesACompanysPeopleAsTheirTokensDo() {
    DemoAccount filer = DemoAccount.POST_FILER;
    assertThat(directory().of("post"))
        .hasSize(2)
        .contains(
            new Member(
                new Person(filer.id(), filer.displayName()),
                Set.of(Role.FILER),
                "post",
                "post.filer@ratedocket.example"));
    assertThat(directory().of("pos")).isEmpty();
  }

  @Test
  void countsRolesGivenThroughAGroupAndLeavesOutDisabledAccounts() {
    String group = made("/groups", Map.of("name", "directory-test"));
    JsonNode role = KeycloakAdmin.request().get("/roles/approver").as(JsonNode.class);
    KeycloakAdmin.request().body(List.of(role)).post(group + "/role-mappings/realm");
    List<String> groups = List.of("directory-test");
    String in = made("/users", Map.of("username", "in.group", "enabled", true, "groups", groups));
    String off = made("/users", Map.of("username", "left", "enabled", false, "groups", groups));
    try {
      assertThat(directory().holding(Role.APPROVER))
          .extracting(member -> member.person().name())
          .containsExactlyInAnyOrder(
              "in.group",
              DemoAccount.APPROVER.displayName(),
              DemoAccount.SENIOR_ANALYST.displayName());
    } finally {
      Stream.of(in, off, group).forEach(path -> KeycloakAdmin.request().delete(path));
    }
  }

  @Test
  void itsAccountCanChangeNothing() {
    String token =
        RestAssured.given()
            .formParams("grant_type", "client_credentials", "client_id", "ratedocket-directory")
            .formParam("client_secret", Stack.secret(SECRET))
            .post(
                Stack.running().keycloakUrl() + "/realms/ratedocket/protocol/openid-connect/token")
            .path("access_token");
    String account = "/admin/realms/ratedocket/users/" + DemoAccount.POST_FILER.id();
    KeycloakAdmin.as(token).get(account).then().statusCode(200);
    KeycloakAdmin.as(token).body(Map.of("enabled", true)).put(account).then().statusCode(403);
  }

  @Test
  void saysWhyItCannotBeRead() throws IOException {
    assertThat(failure(Stack.running().keycloakUrl(), "wrong")).contains("401", "its secret");
    int closed;
    try (ServerSocket ours = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      closed = ours.getLocalPort();
    }
    assertThat(failure("http://127.0.0.1:" + closed, "any")).contains("Keycloak does not answer");
  }

  private static String failure(String server, String secret) {
    Directory directory = new KeycloakDirectory(server, "ratedocket", secret, Clock.systemUTC());
    return Wording.ENGLISH.say(
        assertThrows(Unavailable.class, () -> directory.of("post")).reason());
  }

  private static Directory directory() {
    return new KeycloakDirectory(
        Stack.running().keycloakUrl(), "ratedocket", Stack.secret(SECRET), Clock.systemUTC());
  }

  private static String made(String path, Map<String, Object> body) {
    Response answer = KeycloakAdmin.request().body(body).post(path);
    answer.then().statusCode(201);
    String address = answer.header("Location");
    return address.substring(address.lastIndexOf(path));
  }
}
