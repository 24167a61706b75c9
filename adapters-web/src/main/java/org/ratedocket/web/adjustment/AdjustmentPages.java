package org.ratedocket.web.adjustment;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.filing.AdjustedView;
import org.ratedocket.application.filing.Adjusting;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.Calculation;
import org.ratedocket.web.report.CalculationPages;

/** Claimed against allowed, and the parts of it that have pages of their own. */
@Path("/filings")
public class AdjustmentPages {
  @CheckedTemplate(basePath = "adjustment")
  static class Templates {
    static native TemplateInstance allowance(Card card, AllowancePage page, String notice);

    static native TemplateInstance rows(
        Card card, Link home, Beside beside, Beside.Sheet sheet, List<Link> pages);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final Adjusting adjusting;

  AdjustmentPages(Visitor visitor, Docket docket, Adjusting adjusting) {
    this.visitor = visitor;
    this.docket = docket;
    this.adjusting = adjusting;
  }

  @GET
  @Path("{id}/adjustments")
  public Response allowance(
      @RestPath UUID id,
      @RestQuery @Nullable String result,
      @RestQuery @DefaultValue("") String done) {
    AdjustedView view = adjusting.read(visitor.caller(), id);
    String notice =
        Set.of("adjust", "retract").contains(done) ? Pages.word("afterAdjusting." + done) : "";
    return Pages.show(
        Templates.allowance(new Card(view.filing()), AllowancePage.of(view, result), notice));
  }

  @Path("{id}/adjustments/calculation")
  public CalculationPages parts(@RestPath UUID id) {
    return allowed(adjusting.read(visitor.caller(), id));
  }

  @GET
  @Path("{id}/adjustments/inputs/{name}")
  public Response inputs(@RestPath UUID id, @RestPath String name, @RestQuery int page) {
    AdjustedView view = adjusting.read(visitor.caller(), id);
    Table table = view.form().table(name).orElseThrow(NotFoundException::new);
    AdjustedInputs inputs = new AdjustedInputs(view);
    return rows(
        view.filing(),
        home(view),
        inputs.beside(),
        inputs.table(table, Window.page(page, inputs.inputs().lastRow(name))));
  }

  @GET
  @Path("{id}/adjustments/results/{name}")
  public Response results(@RestPath UUID id, @RestPath String name, @RestQuery int page) {
    AdjustedView view = adjusting.read(visitor.caller(), id);
    AllowancePage whole = AllowancePage.of(view, null);
    Compared.Rows table = named(whole.results(), name);
    return rows(
        view.filing(),
        home(view),
        whole.beside(),
        whole.table(table, Window.page(page, table.rows().size())));
  }

  @GET
  @Path("{id}/adjustments/sealed")
  public Response sealed(@RestPath UUID id) {
    return download(docket.decision(visitor.caller(), id));
  }

  static String href(AdjustedView view) {
    return Card.href(view.filing().id()) + "/adjustments";
  }

  static Calculation calculation(AdjustedView view) {
    return new Calculation(
        href(view) + "/calculation",
        home(view),
        view.form(),
        view.allowance().entries(),
        view.allowance().report());
  }

  static CalculationPages allowed(AdjustedView view) {
    return new CalculationPages(calculation(view));
  }

  /** Exactly the bytes that were hashed. */
  static Response download(Decisions.Sealed sealed) {
    return Transfers.download(
        new Upload(
            sealed.decision().reference() + "-decision.json", sealed.document().getBytes(UTF_8)));
  }

  static Compared.Rows named(Compared compared, String name) {
    return compared.tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow(NotFoundException::new);
  }

  static Response rows(FilingView view, Link home, Beside beside, Beside.Sheet sheet) {
    String paged = sheet.href() + (sheet.href().contains("?") ? "&" : "?") + "page=";
    List<Link> pages =
        sheet.window().pagesNear().stream()
            .map(
                page ->
                    new Link(
                        Pages.word("pageNumber", page),
                        page == sheet.window().page() ? null : paged + page))
            .toList();
    return Pages.show(Templates.rows(new Card(view), home, beside, sheet, pages));
  }

  private static Link home(AdjustedView view) {
    String key = view.decisionSha256() == null ? "asAdjustedSoFar" : "asAllowed";
    return new Link(Pages.word(key, view.filing().title(), view.version().number()), href(view));
  }
}
