package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ratedocket.deploy.local.DemoAccount;

/** What tokens say, and which of them the API takes. */
class RealmIT {
  private static final int LET_IN = 404;
  private static final String ROUTE = "/api/v1/no-such-route";

  @ParameterizedTest
  @EnumSource
  void aTokenSaysWhoItsHolderIs(DemoAccount account) {
    String payload = Stack.token(account).split("\\.", -1)[1];
    JsonPath claims = JsonPath.from(new String(Base64.getUrlDecoder().decode(payload), UTF_8));

    assertThat(claims.getString("sub")).isEqualTo(account.id());
    assertThat(claims.getString("name")).isEqualTo(account.displayName());
    assertThat(claims.getString("organisation")).isEqualTo(account.organisation().orElse(null));
    assertThat(claims.getList("realm_access.roles", String.class))
        .filteredOn(role -> !role.equals("staff") || account.organisation().isPresent())
        .containsExactlyInAnyOrderElementsOf(account.roles());
    assertThat(claims.getLong("exp") - claims.getLong("iat")).isBetween(3590L, 3610L);
    assertThat(statusWith(Stack.token(account))).isEqualTo(LET_IN);
  }

  @Test
  void theApiAnswers401WithoutAValidToken() {
    Stack.anonymous().get(ROUTE).then().statusCode(401);
    assertThat(statusWith("nonsense")).isEqualTo(401);
  }

  @Test
  void theApiRefusesAnotherClientsToken() {
    String password = Stack.running().demoPassword();
    assertThat(statusWith(KeycloakAdmin.token("ratedocket", "admin-cli", "analyst", password)))
        .isEqualTo(401);
  }

  @Test
  void theApiTakesOnlyTokensMeantForIt() {
    assertThat(statusWith(KeycloakAdmin.tokenOfAnotherClient(ANALYST, "payroll"))).isEqualTo(401);
    assertThat(statusWith(KeycloakAdmin.tokenOfAnotherClient(ANALYST, "ratedocket-api")))
        .isEqualTo(LET_IN);
  }

  @Test
  void theApiRefusesATokenThatHasExpired() {
    assertThat(statusWith(KeycloakAdmin.tokenOfAnotherClient(ANALYST, "ratedocket-api", -5)))
        .isEqualTo(401);
  }

  @Test
  void theApiRefusesATokenThatIsAlteredOrUnsigned() {
    String[] own = Stack.token(POST_FILER).split("\\.", -1);
    String analysts = Stack.token(ANALYST).split("\\.", -1)[1];
    String unsigned =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));
    assertThat(statusWith(own[0] + "." + analysts + "." + own[2])).isEqualTo(401);
    assertThat(statusWith(unsigned + "." + analysts + ".")).isEqualTo(401);
  }

  @Test
  void usersCannotChangeTheirOrganisation() {
    String token = KeycloakAdmin.tokenOfAnotherClient(POST_FILER, "account");
    String account = "/realms/ratedocket/account";
    Map<String, Object> profile =
        new HashMap<>(
            KeycloakAdmin.as(token)
                .accept(ContentType.JSON)
                .get(account + "?userProfileMetadata=false")
                .jsonPath()
                .getMap("$"));
    profile.put("attributes", Map.of("organisation", List.of("refinery")));

    KeycloakAdmin.as(token)
        .accept(ContentType.JSON)
        .body(profile)
        .post(account)
        .then()
        .statusCode(400)
        .body(containsString("organisation"), containsString("read-only"));
    KeycloakAdmin.request()
        .get("/users/" + POST_FILER.id())
        .then()
        .body("attributes.organisation", contains("post"));
  }

  @Test
  void tokensAreSignedWithAKeyOf3072Bits() {
    assertThat(Base64.getUrlDecoder().decode(Stack.token(ANALYST).split("\\.", -1)[2]))
        .hasSize(3072 / 8);
  }

  @Test
  void nobodyRegistersAndGuessingIsSlowedDown() {
    KeycloakAdmin.request()
        .get()
        .then()
        .body("registrationAllowed", is(false), "bruteForceProtected", is(true));
  }

  private static int statusWith(String token) {
    return Stack.anonymous().header("Authorization", "Bearer " + token).get(ROUTE).statusCode();
  }
}
