package org.ratedocket.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.account.Party;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.page.Window;

/**
 * One page of a list that can be searched.
 *
 * @param query what the address of each other page keeps
 */
public record Paging(Window window, String href, String words, String query) {
  static Paging of(String page, int total, String href, String words) {
    return new Paging(
        Window.page(Parameters.number("page", page, 1, Integer.MAX_VALUE), total),
        href,
        words,
        words.isEmpty() ? "" : "&q=" + URLEncoder.encode(words, UTF_8));
  }

  Paging ofRun(@Nullable UUID run) {
    return run == null ? this : new Paging(window, href, words, query + "&run=" + run);
  }

  /** For the API: the same request for the next page, if there is one. */
  @Nullable String next(UriInfo asked) {
    URI next = asked.getRequestUriBuilder().replaceQueryParam("page", window.page() + 1).build();
    return window.to() < window.total() ? next.getRawPath() + "?" + next.getRawQuery() : null;
  }

  static boolean matches(Party party, String words) {
    return (party.code() + " " + party.name())
        .toLowerCase(Locale.ROOT)
        .contains(words.strip().toLowerCase(Locale.ROOT));
  }
}
