package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.local.DemoAccount;

/** Signing in to the pages and out again. */
class SignInIT {
  private static final String PRIVATE_PAGE = "/no-such-page?tab=history";

  @Test
  void pagesRedirectToKeycloakWithPkceAndANonce() {
    Stack.anonymous()
        .get(PRIVATE_PAGE)
        .then()
        .statusCode(302)
        .header("Location", startsWith(Stack.running().keycloakUrl() + "/realms/ratedocket/"))
        .header("Location", containsString("code_challenge_method=S256"))
        .header("Location", containsString("&nonce="));
  }

  @Test
  void keycloakSendsCodesToOneAddressOnly() {
    String asked = Stack.anonymous().get(PRIVATE_PAGE).header("Location");
    Stack.anonymous().urlEncodingEnabled(false).get(asked).then().statusCode(200);
    Stack.anonymous()
        .urlEncodingEnabled(false)
        .get(asked.replace("%2Fsign-in", "%2Ffilings"))
        .then()
        .statusCode(400)
        .body(containsString("redirect_uri"));
  }

  @Test
  void aBearerTokenDoesNotOpenPages() {
    Stack.as(DemoAccount.ANALYST).get(PRIVATE_PAGE).then().statusCode(302);
  }

  @Test
  void signingInLeadsToThePageThatWasAskedFor() {
    try (Page page = Browser.anonymous()) {
      page.navigate(PRIVATE_PAGE);
      assertThat(page.title()).isEqualTo("Sign in to RateDocket");
      assertThat(page.content()).doesNotContain("Register");
      Browser.check(page, "sign-in");

      Browser.submitSignInForm(page, DemoAccount.REFINERY_FILER);
      assertThat(page.url()).isEqualTo(Stack.url() + PRIVATE_PAGE);
      new Actor(page).presses("Sign out").sees("This ends your session").checks("sign-out");
    }
  }

  @Test
  void signingOutEndsKeycloaksSessionToo() {
    try (Page page = Browser.signInWithoutJavaScript(DemoAccount.AUDITOR)) {
      page.navigate("/sign-out");
      // The address alone signs nobody out.
      page.navigate("/filings");
      new Actor(page).presses("Sign out");
      page.waitForURL(Stack.url() + "/");
      assertThat(page.locator("header").innerText()).contains("Sign in");

      page.navigate(PRIVATE_PAGE);
      assertThat(page.locator("#password").isVisible()).isTrue();
    }
  }

  @Test
  void aSessionDoesNotOpenTheApi() {
    try (Page page = Browser.signIn(DemoAccount.ANALYST)) {
      assertThat(page.request().get(PRIVATE_PAGE).status()).isEqualTo(404);
      assertThat(page.request().get("/api/v1/filings").status()).isEqualTo(401);
    }
  }
}
