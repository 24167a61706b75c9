package org.ratedocket.web.billing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.billing.RunStarts;
import org.ratedocket.application.billing.RunViews;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** The list of runs, and the upload that starts one. */
@Path("/billing-runs")
public class RunStartPages {
  /** The columns that a regime's file may have. */
  public record Format(String regime, Term table) {}

  /** What was entered in the form. */
  public record Entered(String regime, String month) {}

  @CheckedTemplate(basePath = "billing")
  static class Templates {
    static native TemplateInstance runs(
        List<RunViews.Listed> runs, @Nullable String next, boolean mayStart);

    static native TemplateInstance upload(
        Entered form,
        List<Term.Option> regimes,
        List<Format> formats,
        int megabytes,
        int bytes,
        Complaints complaints);
  }

  private final Visitor visitor;
  private final RunViews views;
  private final RunStarts starts;

  RunStartPages(Visitor visitor, RunViews views, RunStarts starts) {
    this.visitor = visitor;
    this.views = views;
    this.starts = starts;
  }

  @GET
  public Response list(UriInfo uri) {
    Caller caller = visitor.caller();
    List<RunViews.Listed> found =
        views.list(caller, FlightQueries.after(uri, Integer.MAX_VALUE), Window.SIZE + 1);
    return Pages.show(
        Templates.runs(
            FlightQueries.page(found),
            FlightQueries.next(uri, found, each -> each.run().number()),
            RunStarts.allows(caller)));
  }

  @GET
  @Path("new")
  public Response form() {
    return form(new Entered("", ""), Complaints.NONE);
  }

  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response upload(
      @RestForm @DefaultValue("") String regime,
      @RestForm @DefaultValue("") String month,
      @RestForm @Nullable FileUpload file) {
    try {
      Spool.requireWithinLimit(file == null ? 0 : file.size());
      SourceFile source =
          file == null
              ? SourceFile.of("", new byte[0])
              : SourceFile.of(file.fileName(), file.uploadedFile());
      return Pages.goTo(
          RunPages.href(
              starts
                  .upload(
                      visitor.caller(), new RunStarts.Request(regime, month, source, Choices.NONE))
                  .id()));
    } catch (Refusal refusal) {
      return form(new Entered(regime, month), Complaints.of(refusal));
    } catch (Declined declined) {
      return form(new Entered(regime, month), Complaints.of(declined, "/billing-runs"));
    }
  }

  private Response form(Entered form, Complaints complaints) {
    List<Regime> regimes = starts.regimes(visitor.caller());
    return Pages.show(
        complaints.status(),
        Templates.upload(
            form,
            regimes.stream().map(regime -> new Term.Option(regime.id(), name(regime))).toList(),
            regimes.stream()
                .map(
                    regime ->
                        new Format(
                            name(regime),
                            Term.of(regime.billing().orElseThrow().file(), Wording.READER)))
                .toList(),
            RunStarts.MOST_MEGABYTES,
            RunStarts.MOST_BYTES,
            complaints));
  }

  private static String name(Regime regime) {
    return Pages.word("runRegime", regime.title(), Wording.READER.country(regime.country()));
  }
}
