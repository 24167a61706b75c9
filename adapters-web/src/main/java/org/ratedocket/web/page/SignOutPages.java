package org.ratedocket.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.oidc.OidcSession;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Ends the session here and at Keycloak. Quarkus's own address for that would act on any GET. */
@Path(SignOutPages.ADDRESS)
public class SignOutPages {
  public static final String ADDRESS = "/sign-out";

  @CheckedTemplate(basePath = "site")
  static class Templates {
    static native TemplateInstance signOut();
  }

  private final OidcSession session;
  private final String realm;

  SignOutPages(
      OidcSession session, @ConfigProperty(name = "quarkus.oidc.auth-server-url") String realm) {
    this.session = session;
    this.realm = realm;
  }

  @GET
  public Response ask() {
    return Pages.show(Templates.signOut());
  }

  @POST
  public Response signOut(UriInfo uri) {
    String address =
        realm
            + "/protocol/openid-connect/logout?id_token_hint="
            + session.getIdToken().getRawToken()
            + "&post_logout_redirect_uri="
            + URLEncoder.encode(uri.getBaseUri().resolve("/").toString(), UTF_8);
    session.logout().await().indefinitely();
    return Pages.goTo(address);
  }
}
