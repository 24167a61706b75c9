package org.ratedocket.web.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Collection;
import java.util.Map;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.web.http.RequestId;
import org.ratedocket.web.http.SentForm;

/** Says which server is away, and hands back whatever the request had posted. */
@Singleton
public class OutagePage {
  public static final int RETRY_SECONDS = 5;

  @CheckedTemplate(basePath = "site")
  static class Templates {
    static native TemplateInstance outage(
        String reason, String requestId, String to, @Nullable Unsent form);
  }

  private final Outage outage;
  private final HttpServerRequest request;

  OutagePage(Outage outage, HttpServerRequest request) {
    this.outage = outage;
    this.request = request;
  }

  /** {@code address} is where to try again. */
  public Response show(Unavailable cause, String address) {
    outage.meet();
    String to = Unsent.isOwn(address) ? address : "/";
    Map<String, Collection<FormValue>> sent = SentForm.current();
    Unsent form =
        sent.isEmpty() ? null : Unsent.of(to, request.getHeader(HttpHeaders.CONTENT_TYPE), sent);
    return Response.fromResponse(
            Pages.show(
                503, Templates.outage(Pages.say(cause.reason()), RequestId.current(), to, form)))
        .header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS)
        .build();
  }
}
