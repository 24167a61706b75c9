package org.ratedocket.web.adjustment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.filing.Comparing;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** A filing beside another of its versions, or beside the period before. */
@Path("/filings")
public class ComparisonPages {
  /** What the reader chose, and can choose. */
  public record Chosen(String from, String to, String threshold, List<Term.Option> sides) {
    String query() {
      return "?from=" + from + "&to=" + to + "&threshold=" + URLEncoder.encode(threshold, UTF_8);
    }
  }

  @CheckedTemplate(basePath = "adjustment")
  static class Templates {
    static native TemplateInstance comparison(
        Card card,
        Chosen chosen,
        @Nullable ComparisonPage page,
        String instead,
        Complaints complaints);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final Comparing comparing;

  ComparisonPages(Visitor visitor, Docket docket, Comparing comparing) {
    this.visitor = visitor;
    this.docket = docket;
    this.comparing = comparing;
  }

  @GET
  @Path("{id}/comparison")
  public Response comparison(@RestPath UUID id, UriInfo uri) {
    Card card = new Card(docket.filing(visitor.caller(), id));
    Chosen chosen = chosen(card.view(), uri);
    try {
      ComparisonPage page = compare(card, chosen).orElse(null);
      String instead = page == null ? Pages.say(Comparing.noPrevious().reason()) : "";
      return Pages.show(Templates.comparison(card, chosen, page, instead, Complaints.NONE));
    } catch (Refusal refusal) {
      Complaints complaints = Complaints.of(refusal);
      return Pages.show(
          complaints.status(), Templates.comparison(card, chosen, null, "", complaints));
    }
  }

  @GET
  @Path("{id}/comparison/{part}/{name}")
  public Response rows(
      @RestPath UUID id,
      @RestPath String part,
      @RestPath String name,
      @RestQuery int page,
      UriInfo uri) {
    Card card = new Card(docket.filing(visitor.caller(), id));
    Chosen chosen = chosen(card.view(), uri);
    ComparisonPage whole = compare(card, chosen).orElseThrow(Comparing::noPrevious);
    Compared compared =
        switch (part) {
          case "inputs" -> whole.differences().inputs();
          case "results" -> whole.differences().results();
          default -> throw new NotFoundException();
        };
    Compared.Rows table = AdjustmentPages.named(compared, name).changedOnly();
    return AdjustmentPages.rows(
        card.view(),
        new Link(Pages.word("tabComparison"), card.at("comparison") + chosen.query()),
        whole.beside(),
        whole.sheet(part, table, Window.page(page, table.rows().size())));
  }

  private Optional<ComparisonPage> compare(Card card, Chosen chosen) {
    Rational threshold = Comparing.threshold(chosen.threshold());
    return comparing
        .compare(visitor.caller(), card.view().id(), chosen.from(), chosen.to())
        .map(differences -> new ComparisonPage(card, differences, threshold, chosen.query()));
  }

  private static Chosen chosen(FilingView view, UriInfo uri) {
    MultivaluedMap<String, String> query = uri.getQueryParameters();
    List<Term.Option> sides = new ArrayList<>();
    sides.add(new Term.Option(Comparing.PREVIOUS, Pages.word("thePeriodBefore")));
    view.versions()
        .forEach(
            number ->
                sides.add(new Term.Option(number.toString(), Pages.word("versionNumber", number))));
    if (view.filing().status() == Status.APPROVED_WITH_ADJUSTMENTS) {
      sides.add(new Term.Option(Comparing.ALLOWED, Pages.word("sideAllowed")));
    }
    String to = requireNonNullElse(query.getFirst("to"), Comparing.usualTo(view));
    return new Chosen(
        requireNonNullElse(query.getFirst("from"), Comparing.usualFrom(view, to)),
        to,
        requireNonNullElse(query.getFirst("threshold"), Comparing.USUAL_THRESHOLD.toString()),
        sides);
  }
}
