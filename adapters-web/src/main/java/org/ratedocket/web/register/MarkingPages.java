package org.ratedocket.web.register;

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
import org.ratedocket.application.register.Marking;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** A filing's place in the register. */
@Path("/filings")
public class MarkingPages {
  /** An act, in words. */
  public record Done(String what, String by, String at, String reason) {}

  @CheckedTemplate(basePath = "register")
  static class Templates {
    static native TemplateInstance marking(
        Card card,
        Marking.State state,
        Figures figures,
        List<String> steps,
        List<Done> acts,
        Complaints complaints);
  }

  private final Marking marking;
  private final Visitor visitor;

  MarkingPages(Marking marking, Visitor visitor) {
    this.marking = marking;
    this.visitor = visitor;
  }

  @GET
  @Path("{id}/register")
  public Response show(@RestPath UUID id) {
    return page(id, Complaints.NONE);
  }

  @POST
  @Path("{id}/register")
  public Response take(
      @RestPath UUID id,
      @RestForm @DefaultValue("") String step,
      @RestForm @DefaultValue("") String reason) {
    try {
      marking.take(visitor.caller(), id, Marking.Step.named(step), reason);
      return Pages.goTo(Card.href(id) + "/register");
    } catch (Refusal refusal) {
      return page(id, Complaints.of(refusal));
    } catch (Declined declined) {
      return page(id, Complaints.of(declined, null));
    }
  }

  private Response page(UUID id, Complaints complaints) {
    Marking.State state = marking.state(visitor.caller(), id);
    List<Done> acts =
        state.events().stream()
            .map(
                event ->
                    new Done(
                        Pages.say(Marking.Step.of(event).done()),
                        event.act().by().name(),
                        Pages.say(event.act().at()),
                        event.act().details().getOrDefault("reason", "")))
            .toList();
    return Pages.show(
        complaints.status(),
        Templates.marking(
            new Card(state.filing()),
            state,
            Figures.of(state.figures()),
            state.steps().stream().map(Codes::of).toList(),
            acts,
            complaints));
  }
}
