package org.ratedocket.web.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.ratedocket.application.audit.HistoryCheck;
import org.ratedocket.application.audit.Inspection;
import org.ratedocket.web.http.RequestId;
import org.ratedocket.web.page.Pages;

/**
 * Sends the page of a check while the check runs. Years of history take minutes, for which neither
 * a browser nor a proxy would wait in silence. The check ends when its reader leaves.
 */
final class RunningCheck {
  @CheckedTemplate(basePath = "audit")
  static class Templates {
    static native TemplateInstance checking(int done, int records);

    static native TemplateInstance checkFailed(String requestId);
  }

  /** Where the page has room for the progress. */
  private static final String GAP = "<!--checking-->";

  private static final Logger LOG = Logger.getLogger(RunningCheck.class);

  private RunningCheck() {}

  /** {@code outcome} must give the same page as {@code blank} as far as the gap. */
  static Response show(
      HttpServerResponse connection,
      HistoryCheck check,
      TemplateInstance blank,
      Function<Inspection.Findings, TemplateInstance> outcome) {
    String[] page = blank.render().split(GAP, 2);
    String requestId = RequestId.current();
    StreamingOutput body =
        out -> {
          try {
            send(out, page[0]);
            Inspection.Findings findings =
                check.run(
                    (done, records) -> {
                      // Writing to a closed connection does not fail.
                      if (connection.closed()) {
                        throw new ReaderLeft();
                      }
                      send(out, Templates.checking(done, records).render());
                    });
            send(out, outcome.apply(findings).render().split(GAP, 2)[1]);
          } catch (ReaderLeft e) {
            LOG.debug("A check was abandoned", e);
          } catch (RuntimeException e) {
            // The status has been sent, so only the page can tell.
            LOG.error("A check of the history broke off", e);
            out.write((Templates.checkFailed(requestId).render() + page[1]).getBytes(UTF_8));
          }
        };
    // The header tells nginx to pass on each part at once.
    return Response.ok(body, Pages.HTML).header("X-Accel-Buffering", "no").build();
  }

  private static void send(OutputStream out, String html) {
    try {
      out.write(html.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class ReaderLeft extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
