package org.ratedocket.web.audit;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.audit.Checkpoints;
import org.ratedocket.application.audit.Discrepancy;
import org.ratedocket.application.audit.HistoryCheck;
import org.ratedocket.application.audit.Inspection;
import org.ratedocket.application.audit.Topic;
import org.ratedocket.application.audit.Topics;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** Auditors sign and download checkpoints, and check the history. */
@Path("/audit")
public class CheckPages {
  /** What the pager needs. */
  public record Paged(String href, Window window) {}

  /** A discrepancy in words. */
  public record Line(String kind, Topic topic, Discrepancy discrepancy) {}

  @CheckedTemplate(basePath = "audit")
  static class Templates {
    static native TemplateInstance checkpoints(
        List<Checkpoints.Made> checkpoints, Paged paged, String notice);

    static native TemplateInstance check(
        Inspection.@Nullable Findings findings, List<Line> lines, Complaints complaints);
  }

  private static final int MOST_SHOWN = 1_000;
  private static final String CHECKPOINTS = "/audit/checkpoints";

  private final Visitor visitor;
  private final Checkpoints checkpoints;
  private final Inspection inspection;

  CheckPages(Visitor visitor, Checkpoints checkpoints, Inspection inspection) {
    this.visitor = visitor;
    this.checkpoints = checkpoints;
    this.inspection = inspection;
  }

  @GET
  @Path("checkpoints")
  public Response checkpoints(
      @RestQuery @DefaultValue("1") String page, @RestQuery @Nullable String done) {
    List<Checkpoints.Made> all = checkpoints.list(visitor.caller());
    Window window = Window.page(Parameters.number("page", page, 1, Integer.MAX_VALUE), all.size());
    return Pages.show(
        Templates.checkpoints(
            window.of(all),
            new Paged(CHECKPOINTS, window),
            done == null ? "" : Pages.word("checkpointSigned")));
  }

  @POST
  @Path("checkpoints")
  public Response make() {
    checkpoints.make(visitor.caller());
    return Pages.goTo(CHECKPOINTS + "?done=sign");
  }

  @GET
  @Path("checkpoints/{number}")
  public Response file(@RestPath int number) throws IOException {
    return CheckpointFiles.download(checkpoints, visitor.caller(), number);
  }

  @GET
  @Path("check")
  public Response form() {
    inspection.requireAllowed(visitor.caller());
    return Pages.show(Templates.check(null, List.of(), Complaints.NONE));
  }

  @POST
  @Path("check")
  public Response check(@RestForm @Nullable FileUpload file, HttpServerResponse connection) {
    Caller caller = visitor.caller();
    inspection.requireAllowed(caller);
    try {
      HistoryCheck check =
          file == null || file.fileName().isEmpty()
              ? inspection.begin(caller)
              : inspection.begin(caller, file.uploadedFile());
      return RunningCheck.show(
          connection,
          check,
          Templates.check(null, List.of(), Complaints.NONE),
          CheckPages::outcome);
    } catch (Refusal refusal) {
      Complaints complaints = Complaints.of(refusal);
      return Pages.show(complaints.status(), Templates.check(null, List.of(), complaints));
    }
  }

  private static TemplateInstance outcome(Inspection.Findings findings) {
    List<Line> lines =
        findings.discrepancies().stream()
            .limit(MOST_SHOWN)
            .map(
                found ->
                    new Line(
                        Topics.kindLabel(found.topic().kind()), found.topic(), found.discrepancy()))
            .toList();
    return Templates.check(findings, lines, Complaints.NONE);
  }
}
