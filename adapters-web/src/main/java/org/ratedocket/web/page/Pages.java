package org.ratedocket.web.page;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Text;

/** The words of the pages, and their answers. */
public final class Pages {
  public static final String HTML = "text/html;charset=UTF-8";

  private Pages() {}

  /** A message of any of the pages' bundles. */
  public static String word(String key, Object... arguments) {
    return say(text(key, arguments));
  }

  public static Text text(String key, Object... arguments) {
    return PageLabels.holding(key).text(key, arguments);
  }

  public static String say(Object value) {
    return Wording.READER.say(value);
  }

  public static Response show(TemplateInstance page) {
    return show(200, page);
  }

  public static Response show(int status, TemplateInstance page) {
    return Response.status(status).type(HTML).entity(page.render()).build();
  }

  /** With a relative address, which holds behind any proxy. */
  public static Response goTo(String path) {
    return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, path).build();
  }
}
