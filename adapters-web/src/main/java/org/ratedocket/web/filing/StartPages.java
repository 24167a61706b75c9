package org.ratedocket.web.filing;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** The start of a filing, a determination or an appeal. */
@Path("/filings")
public class StartPages {
  /** The form, with what has been typed into it. */
  public record StartForm(
      List<Term.Option> types,
      @Nullable FilingType type,
      String period,
      String matter,
      boolean fromLast) {
    public String periodHint() {
      return Pages.word(
          "periodLike",
          requireNonNull(type).periodLength().containing(LocalDate.of(2026, 7, 1)).code());
    }
  }

  @CheckedTemplate(basePath = "filing")
  static class Templates {
    static native TemplateInstance start(StartForm form, Complaints complaints);
  }

  private final Visitor visitor;
  private final Opening opening;

  StartPages(Visitor visitor, Opening opening) {
    this.visitor = visitor;
    this.opening = opening;
  }

  /** Asks for the type first, since the rest depends on it. */
  @GET
  @Path("new")
  public Response form(
      @RestQuery @DefaultValue("") String type, @RestQuery @DefaultValue("") String period) {
    return form(new Opening.Wanted(type, period, "", false), Complaints.NONE);
  }

  @POST
  public Response start(
      @RestForm @DefaultValue("") String type,
      @RestForm @DefaultValue("") String period,
      @RestForm @DefaultValue("") String matter,
      @RestForm boolean fromLast) {
    Opening.Wanted wanted = new Opening.Wanted(type, period, matter, fromLast);
    try {
      return goTo(opening.start(visitor.caller(), wanted));
    } catch (Refusal refusal) {
      return form(wanted, Complaints.of(refusal));
    }
  }

  @POST
  @Path("{id}/appeals")
  public Response appeal(@RestPath UUID id) {
    return goTo(opening.appeal(visitor.caller(), id));
  }

  private static Response goTo(Opening.Started started) {
    return Pages.goTo(Card.href(started.filing().id()) + (started.isNew() ? "" : "?done=found"));
  }

  private Response form(Opening.Wanted wanted, Complaints complaints) {
    List<FilingType> types = opening.startable(visitor.caller());
    StartForm form =
        new StartForm(
            types.stream()
                .map(type -> new Term.Option(type.id(), Pages.say(type.title())))
                .toList(),
            types.stream().filter(type -> type.id().equals(wanted.type())).findFirst().orElse(null),
            wanted.period(),
            wanted.matter(),
            wanted.fromLast());
    return Pages.show(complaints.status(), Templates.start(form, complaints));
  }
}
