package org.ratedocket.web.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.audit.EventIndex;
import org.ratedocket.application.audit.HistorySearch;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.page.Pages;

/** A search of the history as an address gives it. A bad value is refused by its name. */
public record SearchQuery(UriInfo uri) {
  private static final List<String> FILTERS =
      List.of("kind", "reference", "person", "action", "from", "to");

  /** Empty if it is left out. */
  public String given(String name) {
    return requireNonNullElse(uri.getQueryParameters().getFirst(name), "")
        .replaceAll("\\p{C}", "?")
        .strip();
  }

  /** The query string of the filters alone, ready for one more parameter. */
  public String filters() {
    return FILTERS.stream()
        .filter(name -> !given(name).isEmpty())
        .map(name -> name + "=" + URLEncoder.encode(given(name), UTF_8) + "&")
        .collect(joining("", "?", ""));
  }

  /** Refuses any parameter but the filters and {@code other}. */
  EventIndex.Search search(String other) {
    Parameters.only(uri, Stream.concat(FILTERS.stream(), Stream.of(other)).toArray(String[]::new));
    LocalDate from = day("from", given("from"));
    LocalDate to = day("to", given("to"));
    if (from != null && to != null && to.isBefore(from)) {
      throw new Refusal(Place.of("to"), Pages.text("auditDaysReversed"));
    }
    return new EventIndex.Search(
        given("kind"),
        given("reference").toUpperCase(Locale.ROOT),
        given("person"),
        given("action"),
        from,
        to);
  }

  long after() {
    String after = given("after");
    if (!after.matches("\\d{0,18}")) {
      throw new Refusal(null, Pages.text("auditBadPosition"));
    }
    return after.isEmpty() ? 0 : Long.parseLong(after);
  }

  @Nullable String next(HistorySearch.Page page) {
    return page.next() == null ? null : uri.getPath() + filters() + "after=" + page.next();
  }

  /** Null if it is left empty. */
  static @Nullable LocalDate day(String name, String text) {
    try {
      if (text.isEmpty()) {
        return null;
      } else if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
        return LocalDate.parse(text);
      }
    } catch (DateTimeParseException e) {
      // Refused below, like any other text that is not a day.
    }
    throw new Refusal(Place.of(name), Pages.text("auditBadDay", text));
  }
}
