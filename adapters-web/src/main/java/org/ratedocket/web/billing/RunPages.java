package org.ratedocket.web.billing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.billing.HeldFlights;
import org.ratedocket.application.billing.RunDecisions;
import org.ratedocket.application.billing.RunStarts;
import org.ratedocket.application.billing.RunView;
import org.ratedocket.application.billing.RunViews;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Happening;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** A run's page, and the acts on it. */
@Path("/billing-runs")
public class RunPages {
  /** What the caller may do now. */
  public record May(boolean prepare, boolean issue) {}

  @CheckedTemplate(basePath = "billing")
  static class Templates {
    static native TemplateInstance run(
        RunView view,
        Run run,
        String href,
        May may,
        List<Happening> history,
        String reasons,
        Complaints complaints);

    static native TemplateInstance progress(Run run);
  }

  private final Visitor visitor;
  private final RunViews views;
  private final RunStarts starts;
  private final HeldFlights held;
  private final RunDecisions decisions;

  RunPages(
      Visitor visitor, RunViews views, RunStarts starts, HeldFlights held, RunDecisions decisions) {
    this.visitor = visitor;
    this.views = views;
    this.starts = starts;
    this.held = held;
    this.decisions = decisions;
  }

  static String href(UUID run) {
    return "/billing-runs/" + run;
  }

  @GET
  @Path("{id}")
  public Response run(@RestPath UUID id) {
    return page(id, "", Complaints.NONE);
  }

  /** Htmx asks for the bar every second, and is told to load the whole page once the work ends. */
  @GET
  @Path("{id}/progress")
  public Response progress(@RestPath UUID id) {
    Run run = views.glance(visitor.caller(), id).run();
    return run.status().isWorking()
        ? Pages.show(Templates.progress(run))
        : Response.noContent().header("HX-Redirect", href(id)).build();
  }

  @GET
  @Path("{id}/file")
  public Response file(@RestPath UUID id) {
    return FlightQueries.file(views.file(visitor.caller(), id));
  }

  @POST
  @Path("{id}/price-again")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response priceAgain(@RestPath UUID id) {
    return act(id, "", () -> held.priceAgain(visitor.caller(), id));
  }

  @POST
  @Path("{id}/resume")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response resume(@RestPath UUID id, MultivaluedMap<String, String> form) {
    return act(id, "", () -> decisions.resume(visitor.caller(), id, Parameters.choices(form)));
  }

  @POST
  @Path("{id}/cancel")
  public Response cancel(@RestPath UUID id, @RestForm @DefaultValue("") String reasons) {
    return act(id, reasons, () -> decisions.cancel(visitor.caller(), id, reasons));
  }

  @POST
  @Path("{id}/issue")
  public Response issue(@RestPath UUID id, @RestForm @Nullable String revision) {
    return act(
        id,
        "",
        () ->
            decisions.issue(
                visitor.caller(),
                id,
                Parameters.number("revision", revision, 0, Integer.MAX_VALUE)));
  }

  @POST
  @Path("{id}/follow")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response follow(@RestPath UUID id) {
    try {
      return Pages.goTo(href(starts.follow(visitor.caller(), id).id()));
    } catch (Declined declined) {
      return page(id, "", Complaints.of(declined, null));
    }
  }

  private Response act(UUID id, String reasons, Runnable act) {
    try {
      act.run();
      return Pages.goTo(href(id));
    } catch (Refusal refusal) {
      return page(id, reasons, Complaints.of(refusal));
    } catch (Declined declined) {
      return page(id, reasons, Complaints.of(declined, null));
    }
  }

  private Response page(UUID id, String reasons, Complaints complaints) {
    Caller caller = visitor.caller();
    RunView view = views.view(caller, id);
    May may = new May(RunStarts.allows(caller), caller.has(Role.APPROVER) && !view.ownWork());
    return Pages.show(
        complaints.status(),
        Templates.run(view, view.run(), href(id), may, RunHistory.of(view), reasons, complaints));
  }
}
