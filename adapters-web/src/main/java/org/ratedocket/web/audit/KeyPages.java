package org.ratedocket.web.audit;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.ratedocket.application.audit.Keys;
import org.ratedocket.application.signing.PublishedKey;
import org.ratedocket.web.page.Pages;

/** The public halves of the signing keys, for anyone. */
@Path("/keys")
public class KeyPages {
  @CheckedTemplate(basePath = "audit")
  static class Templates {
    static native TemplateInstance keys(List<PublishedKey> keys);
  }

  private final Keys keys;

  KeyPages(Keys keys) {
    this.keys = keys;
  }

  @GET
  public Response list() {
    return Pages.show(
        Templates.keys(
            keys.published().keys().stream()
                .sorted(Comparator.comparing(PublishedKey::number).reversed())
                .toList()));
  }
}
