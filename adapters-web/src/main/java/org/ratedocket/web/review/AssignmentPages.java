package org.ratedocket.web.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.Assigning;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** Who reviews a filing. */
@Path("/filings")
public class AssignmentPages {
  @CheckedTemplate(basePath = "review")
  static class Templates {
    static native TemplateInstance assign(
        Card card, List<Term.Option> analysts, Complaints complaints);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final Assigning assigning;

  AssignmentPages(Visitor visitor, Docket docket, Assigning assigning) {
    this.visitor = visitor;
    this.docket = docket;
    this.assigning = assigning;
  }

  @GET
  @Path("{id}/analyst")
  public Response form(@RestPath UUID id) {
    return form(id, Complaints.NONE);
  }

  @POST
  @Path("{id}/analyst")
  public Response assign(
      @RestPath UUID id,
      @RestForm @Nullable String revision,
      @RestForm @DefaultValue("") String analyst) {
    try {
      assigning.assign(visitor.caller(), Parameters.seen(id, revision), analyst);
      return Pages.goTo(Card.href(id) + "?done=assign");
    } catch (Refusal refusal) {
      return form(id, Complaints.of(refusal));
    } catch (Declined declined) {
      return form(id, Complaints.of(declined, Card.href(id)));
    }
  }

  private Response form(UUID id, Complaints complaints) {
    FilingView view = docket.require(visitor.caller(), id, Action.ASSIGN);
    List<Term.Option> analysts =
        assigning.analysts(visitor.caller()).stream()
            .map(Directory.Member::person)
            .filter(person -> !person.is(view.filing().analyst()))
            .map(person -> new Term.Option(person.id(), person.name()))
            .toList();
    return Pages.show(complaints.status(), Templates.assign(new Card(view), analysts, complaints));
  }
}
