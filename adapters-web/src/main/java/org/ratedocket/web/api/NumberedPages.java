package org.ratedocket.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.web.dashboard.ListAddress;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.json.Json;

/** Answers with the part of a list that the parameters {@code page} and {@code limit} choose. */
public final class NumberedPages {
  private NumberedPages() {}

  public static <T, S> ObjectNode of(
      UriInfo uri, List<T> all, Function<List<T>, List<S>> shown, Function<S, ObjectNode> write) {
    SearchParameters given = new SearchParameters(uri);
    int limit =
        given
            .given("limit")
            .map(text -> Parameters.number("limit", text, 1, Lists.LONGEST_PAGE))
            .orElse(Lists.LONGEST_PAGE);
    long skipped = (given.page() - 1L) * limit;
    return Json.items(
        shown.apply(all.stream().skip(skipped).limit(limit).toList()),
        write,
        skipped + limit < all.size() ? ListAddress.of(uri).page(given.page() + 1) : null);
  }
}
