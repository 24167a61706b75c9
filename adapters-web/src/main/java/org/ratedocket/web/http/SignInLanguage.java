package org.ratedocket.web.http;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.OidcRedirectFilter;
import jakarta.inject.Singleton;
import org.ratedocket.application.wording.Addressee;

/** Asks Keycloak for its pages in the language of ours. */
@Singleton
@Unremovable
class SignInLanguage implements OidcRedirectFilter {
  @Override
  public void filter(OidcRedirectContext redirect) {
    if (redirect.redirectUri().contains("/protocol/openid-connect/auth")) {
      redirect.additionalQueryParams().add("ui_locales", Addressee.current().language().tag());
    }
  }
}
