package org.ratedocket.web.dossier;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.audit.Keys;
import org.ratedocket.application.dossier.Copy;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;

/** Says what the reader's dossier holds and how to check it, and gives it. */
@Path("/filings/{id}/dossier")
public class DossierPages {
  @CheckedTemplate(basePath = "dossier")
  static class Templates {
    static native TemplateInstance offer(Card card, String copy, String fingerprint);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final Keys keys;
  private final Downloads downloads;

  DossierPages(Visitor visitor, Docket docket, Keys keys, Downloads downloads) {
    this.visitor = visitor;
    this.docket = docket;
    this.keys = keys;
    this.downloads = downloads;
  }

  @GET
  public Response offer(@RestPath UUID id) {
    FilingView view = docket.filing(visitor.caller(), id);
    return Pages.show(
        Templates.offer(
            new Card(view),
            Pages.word("dossierCopy." + Codes.of(Copy.of(view.side()))),
            keys.published().current().fingerprint()));
  }

  @GET
  @Path("download")
  public Response download(@RestPath UUID id) throws IOException {
    return downloads.of(visitor.caller(), id);
  }
}
