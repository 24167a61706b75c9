package org.ratedocket.web.page;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ratedocket.application.wording.Language;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.web.http.RequestLanguage;

/** The header's links to this page in the other languages. */
@Named
@RequestScoped
public class LanguageSwitch {
  /** A language, and the link that chooses it. */
  public record Offer(Language language, String href) {}

  private final HttpServerRequest request;
  private final Carried carried;

  LanguageSwitch(HttpServerRequest request, Carried carried) {
    this.carried = carried;
    this.request = request;
  }

  public List<Offer> offers() {
    return Stream.of(Language.values())
        .filter(language -> language != Wording.READER.language())
        .map(language -> new Offer(language, RequestLanguage.choosing(language, here())))
        .toList();
  }

  /** Whether the page shows inputs that are stored nowhere, which a link would lose. */
  public boolean posts() {
    return carried.isUsed() && !request.method().equals(HttpMethod.GET);
  }

  /** The answer to a form has no address of its own, so it leads to the form. */
  private String here() {
    if (posts()) {
      return carried.home();
    }
    String address =
        request.method().equals(HttpMethod.GET)
            ? request.uri()
            : Objects.toString(request.getHeader("Referer"), "")
                .replaceFirst("^https?://[^/]*", "");
    return address.matches("/[^/\\\\].*") ? address : "/";
  }
}
