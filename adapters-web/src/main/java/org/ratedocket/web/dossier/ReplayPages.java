package org.ratedocket.web.dossier;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.replay.Difference;
import org.ratedocket.application.replay.Replayed;
import org.ratedocket.application.replay.Replays;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** An auditor replays every filing, or one. */
@Path("/audit/replay")
public class ReplayPages {
  /** Shorter than proxies usually wait. */
  private static final Duration PATIENCE = Duration.ofSeconds(25);

  private static final int ENOUGH_SHOWN = 50;
  private static final int MOST_DIFFERENCES = 200;

  /** A replay that differs, with as many of its differences as a page can show. */
  public record Shown(Replayed replayed, int more) {
    static Shown of(Replayed all) {
      List<Difference> first = all.differences().stream().limit(MOST_DIFFERENCES).toList();
      return new Shown(all.with(first), all.differences().size() - first.size());
    }
  }

  /**
   * One run.
   *
   * @param after where it began; empty at the first filing
   * @param next where to go on; null at the end
   */
  public record Run(int replayed, List<Shown> differing, String after, @Nullable String next) {}

  @CheckedTemplate(basePath = "dossier")
  static class Templates {
    static native TemplateInstance replay(
        @Nullable Run run, String reference, Complaints complaints);
  }

  private final Visitor visitor;
  private final Replays replays;
  private final Clock clock;

  ReplayPages(Visitor visitor, Replays replays, Clock clock) {
    this.visitor = visitor;
    this.replays = replays;
    this.clock = clock;
  }

  @GET
  public Response form() {
    replays.requireAllowed(visitor.caller());
    return Pages.show(Templates.replay(null, "", Complaints.NONE));
  }

  @POST
  public Response run(
      @RestForm @DefaultValue("") String reference, @RestForm @DefaultValue("") String after) {
    try {
      return Pages.show(
          Templates.replay(replay(reference.strip(), after), reference, Complaints.NONE));
    } catch (Refusal refusal) {
      Complaints complaints = Complaints.of(refusal);
      return Pages.show(complaints.status(), Templates.replay(null, reference, complaints));
    }
  }

  private Run replay(String reference, String after) {
    Instant end = clock.instant().plus(PATIENCE);
    List<Shown> differing = new ArrayList<>();
    int replayed = 0;
    String next = after;
    do {
      Replays.Batch batch =
          reference.isEmpty()
              ? replays.after(visitor.caller(), next)
              : replays.only(visitor.caller(), reference);
      replayed += batch.replays().size();
      batch.replays().stream().filter(Replayed::differs).map(Shown::of).forEach(differing::add);
      next = batch.next();
    } while (next != null && differing.size() < ENOUGH_SHOWN && clock.instant().isBefore(end));
    return new Run(replayed, differing, after, next);
  }
}
