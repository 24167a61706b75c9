package org.ratedocket.web.filing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Proceeding;
import org.ratedocket.application.filing.Seen;
import org.ratedocket.application.filing.Version;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Motion;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** The forms by which a filing is submitted, taken, returned, proposed on, decided or given up. */
@Path("/filings")
public class StepPages {
  @CheckedTemplate(basePath = "filing")
  static class Templates {
    static native TemplateInstance step(Card card, StepForm form, Complaints complaints);
  }

  private static final Set<Action> WITHOUT_FORM =
      Set.of(Action.REQUEST_SIGNATURE, Action.SUBMIT, Action.TAKE);

  private final Visitor visitor;
  private final Docket docket;
  private final Proceeding proceeding;

  StepPages(Visitor visitor, Docket docket, Proceeding proceeding) {
    this.visitor = visitor;
    this.docket = docket;
    this.proceeding = proceeding;
  }

  /** The revision is that of the page on which the figures were read, not of this form. */
  @GET
  @Path("{id}/actions/{action}")
  public Response form(
      @RestPath UUID id, @RestPath String action, @RestQuery @Nullable Integer revision) {
    Action step =
        Proceeding.step(action)
            .filter(known -> !WITHOUT_FORM.contains(known))
            .orElseThrow(NotFoundException::new);
    FilingView view = docket.require(visitor.caller(), id, step);
    // A decision starts from the proposal, and so does a proposal that was sent back.
    Motion start =
        view.filing().statements().stream()
            .filter(
                made ->
                    made.action() == Action.PROPOSE
                        && (step == Action.DECIDE || step == Action.PROPOSE))
            .filter(made -> !made.at().isBefore(requireNonNull(view.filing().submission()).at()))
            .reduce((earlier, later) -> later)
            .map(Motion::of)
            .orElseGet(() -> Motion.of("", ""));
    return show(
        new Seen(id, requireNonNullElse(revision, view.filing().revision())),
        step,
        start,
        Complaints.NONE);
  }

  @POST
  @Path("{id}/actions/{action}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response act(
      @RestPath UUID id, @RestPath String action, MultivaluedMap<String, String> form) {
    Action step = Proceeding.step(action).orElseThrow(NotFoundException::new);
    Seen seen =
        Parameters.seen(id, form.getFirst("revision"))
            .with(requireNonNullElse(form.getFirst("referenceStamp"), ""));
    Motion motion = StepForm.posted(form);
    if (form.containsKey("more") && !WITHOUT_FORM.contains(step)) {
      return show(seen, step, motion, Complaints.NONE);
    }
    try {
      proceeding.act(visitor.caller(), seen, step, motion);
      return Pages.goTo(Card.href(id) + "?done=" + action);
    } catch (Refusal refusal) {
      return step == Action.SUBMIT || step == Action.REQUEST_SIGNATURE
          ? Pages.goTo(Card.href(id) + "/check")
          : show(seen, step, motion, Complaints.byCell(refusal));
    } catch (Declined declined) {
      if (WITHOUT_FORM.contains(step)) {
        throw declined;
      }
      // They are told what happened meanwhile, so sending the form again rests on that.
      Seen now = new Seen(id, docket.filing(visitor.caller(), id).filing().revision());
      return show(now, step, motion, Complaints.of(declined, Card.href(id)));
    }
  }

  private Response show(Seen seen, Action step, Motion motion, Complaints complaints) {
    FilingView view = docket.filing(visitor.caller(), seen.id());
    int latest = view.filing().versions();
    Version version =
        latest == 0 ? null : docket.version(visitor.caller(), seen.id(), latest).version();
    return Pages.show(
        complaints.status(),
        Templates.step(
            new Card(view),
            new StepForm(step, seen.revision(), view, version, motion),
            complaints));
  }
}
