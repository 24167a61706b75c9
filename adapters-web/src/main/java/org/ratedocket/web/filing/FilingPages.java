package org.ratedocket.web.filing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.DraftView;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.report.Calculation;
import org.ratedocket.web.report.CalculationPages;

/** One filing: where it stands, each version as it was, and its history. */
@Path("/filings")
public class FilingPages {
  private static final Set<String> NOTICES =
      Set.of(
          "requestSignature",
          "submit",
          "take",
          "assign",
          "return",
          "propose",
          "sendBack",
          "decide",
          "withdraw",
          "discard",
          "found",
          "import",
          "adopt");

  /** A sealed version, ready to show. */
  public record ShownVersion(
      Version version, String sha256, Calculation calculation, List<FileRow> files) {
    public List<Argument> arguments() {
      return Argument.of(version);
    }
  }

  @CheckedTemplate(basePath = "filing")
  static class Templates {
    static native TemplateInstance overview(Card card, @Nullable ShownVersion shown, String notice);

    static native TemplateInstance tasks(Card card, TaskList tasks, String notice);

    static native TemplateInstance version(Card card, ShownVersion shown);

    static native TemplateInstance history(Card card, List<Happening> happenings);
  }

  private final Visitor visitor;
  private final Docket docket;

  FilingPages(Visitor visitor, Docket docket) {
    this.visitor = visitor;
    this.docket = docket;
  }

  @GET
  @Path("{id}")
  public Response overview(@RestPath UUID id, @RestQuery @DefaultValue("") String done) {
    FilingView view = docket.filing(visitor.caller(), id);
    String notice = NOTICES.contains(done) ? Pages.word("afterStep." + done) : "";
    if (view.showsDraft()) {
      DraftView draft = docket.draft(visitor.caller(), id);
      return Pages.show(Templates.tasks(new Card(draft.filing()), TaskList.of(draft), notice));
    }
    int latest = view.filing().versions();
    return Pages.show(
        Templates.overview(new Card(view), latest == 0 ? null : shown(view, latest), notice));
  }

  @GET
  @Path("{id}/versions/{number}")
  public Response version(@RestPath UUID id, @RestPath int number) {
    FilingView view = docket.filing(visitor.caller(), id);
    return Pages.show(Templates.version(new Card(view), shown(view, number)));
  }

  @GET
  @Path("{id}/versions/{number}/sealed")
  public Response sealed(@RestPath UUID id, @RestPath int number) {
    return Transfers.download(docket.version(visitor.caller(), id, number));
  }

  @Path("{id}/versions/{number}/calculation")
  public CalculationPages parts(@RestPath UUID id, @RestPath int number) {
    return new CalculationPages(
        shown(docket.filing(visitor.caller(), id), number).calculation(),
        docket.version(visitor.caller(), id, number));
  }

  @GET
  @Path("{id}/files/{file}")
  public Response file(@RestPath UUID id, @RestPath UUID file) {
    return Transfers.download(docket.file(visitor.caller(), id, file));
  }

  @GET
  @Path("{id}/history")
  public Response history(@RestPath UUID id) {
    FilingView view = docket.filing(visitor.caller(), id);
    List<Happening> happenings = Happening.of(view, docket.history(visitor.caller(), id));
    return Pages.show(Templates.history(new Card(view), happenings));
  }

  private ShownVersion shown(FilingView view, int number) {
    Versions.Sealed sealed = docket.version(visitor.caller(), view.id(), number);
    Version version = sealed.version();
    String href = Card.href(view.id()) + "/versions/" + number;
    Link home = new Link(Pages.word("versionOf", new Card(view).title(), number), href);
    Calculation calculation =
        new Calculation(
            href + "/calculation",
            home,
            view.type().calculator().form(),
            version.entries(),
            version.report());
    return new ShownVersion(
        version, sealed.sha256(), calculation, FileRow.of(view, version.attachments()));
  }
}
