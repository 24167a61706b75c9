package org.ratedocket.web.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratedocket.application.wording.Addressee;
import org.ratedocket.application.wording.Language;

/**
 * Gives each request its language. For pages, that is the one last chosen by ending any page's
 * address with {@code language=fr}, or else the browser's. The API heeds only the header.
 */
@Singleton
public class RequestLanguage {
  private static final String NAME = "language";
  private static final Pattern CHOICE = Pattern.compile("[?&]" + NAME + "=(\\w+)$");
  private static final Duration KEPT = Duration.ofDays(365);
  private static final int BEFORE_ALL_THAT_ANSWERS = 10_000;

  /** The address of a page, which also chooses a language. */
  public static String choosing(Language language, String address) {
    return address + (address.contains("?") ? "&" : "?") + NAME + "=" + language.tag();
  }

  void register(@Observes Filters filters) {
    // Each request has a Vert.x context of its own, which follows it from thread to thread.
    Addressee.findWith(
        () ->
            Optional.ofNullable(Vertx.currentContext())
                .filter(VertxContext::isDuplicatedContext)
                .map(now -> now.getLocal(Addressee.class)));
    filters.register(RequestLanguage::receive, BEFORE_ALL_THAT_ANSWERS);
  }

  private static void receive(RoutingContext exchange) {
    HttpServerRequest request = exchange.request();
    boolean api = request.path() != null && request.path().startsWith("/api/");
    Matcher choice = CHOICE.matcher(request.uri());
    Optional<Language> chosen =
        !api && choice.find() ? Language.of(choice.group(1)) : Optional.empty();
    if (chosen.isPresent()) {
      remember(exchange, chosen.get(), request.uri().substring(0, choice.start()));
      return;
    }
    Language language =
        Optional.ofNullable(api ? null : request.getCookie(NAME))
            .flatMap(cookie -> Language.of(cookie.getValue()))
            .orElseGet(() -> Language.accepted(request.getHeader("Accept-Language")));
    Context context = Vertx.currentContext();
    context.putLocal(Addressee.class, new Addressee(language, api));
    exchange.next();
  }

  private static void remember(RoutingContext exchange, Language language, String address) {
    exchange.request().resume();
    exchange
        .response()
        .addCookie(
            Cookie.cookie(NAME, language.tag())
                .setPath("/")
                .setMaxAge(KEPT.toSeconds())
                .setHttpOnly(true)
                .setSecure(exchange.request().isSSL())
                .setSameSite(CookieSameSite.LAX))
        // What was posted is posted again.
        .setStatusCode(exchange.request().method().equals(HttpMethod.GET) ? 303 : 307)
        // Two strokes at the start would name another site.
        .putHeader("Location", address.matches("/[^/\\\\].*") ? address : "/")
        .end();
  }
}
