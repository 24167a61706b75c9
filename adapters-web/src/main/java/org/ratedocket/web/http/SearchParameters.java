package org.ratedocket.web.http;

import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Search;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Texts;

/** A search for filings, as an address gives it. Pages, exports and the API read it alike. */
public final class SearchParameters {
  public static final List<String> FILTERS =
      List.of("q", "organisation", "type", "status", "period", "analyst", "late", "sort");

  private static final Texts LABELS = Texts.beside(SearchParameters.class);

  private final MultivaluedMap<String, String> query;

  public SearchParameters(UriInfo uri) {
    this.query = uri.getQueryParameters();
  }

  /** Refuses any parameter but these, which would be ignored in silence. */
  public static SearchParameters only(UriInfo uri, List<String> names, String... more) {
    Parameters.only(uri, Stream.concat(names.stream(), Stream.of(more)).toArray(String[]::new));
    return new SearchParameters(uri);
  }

  /** The latest started first, unless an order is given. */
  public Search search(Catalogue catalogue) {
    return new Search(
        given("organisation").orElse(null),
        given("type").map(id -> catalogue.filingType(id).id()).orElse(null),
        query.getOrDefault("status", List.of()).stream()
            .filter(code -> !code.isEmpty())
            .map(SearchParameters::status)
            .collect(Collectors.toSet()),
        given("period").map(SearchParameters::period).orElse(null),
        given("analyst").orElse(null),
        given("late").map(text -> Parameters.flag("late", text)).orElse(null),
        given("q").orElse(""),
        null,
        order(given("sort").orElse("-started")));
  }

  public @Nullable UUID after() {
    try {
      return given("after").map(UUID::fromString).orElse(null);
    } catch (IllegalArgumentException e) {
      throw new Refusal(null, LABELS.text("cursorNeeded"));
    }
  }

  /** Counted from 1. */
  public int page() {
    return Parameters.number("page", given("page").orElse("1"), 1, Integer.MAX_VALUE);
  }

  /** Without what the database cannot hold. */
  public Optional<String> given(String name) {
    return Optional.ofNullable(query.getFirst(name))
        .map(text -> text.strip().replaceAll("[\\p{C}&&\\S]", "?"))
        .filter(text -> !text.isEmpty());
  }

  private static Status status(String code) {
    List<String> known = Stream.of(Status.values()).map(Codes::of).toList();
    return Codes.find(Status.class, code)
        .orElseThrow(
            () -> new Refusal(Place.of("status"), LABELS.text("statusNeeded", code, known)));
  }

  private static Period period(String text) {
    for (Period.Length length : Period.Length.values()) {
      try {
        return length.read(text);
      } catch (Unreadable e) {
        // It may be a period of another length.
      }
    }
    throw new Refusal(Place.of("period"), LABELS.text("periodNeeded", text));
  }

  private static Search.Order order(String code) {
    boolean descending = code.startsWith("-");
    List<String> known = Stream.of(Search.Key.values()).map(Codes::of).toList();
    return Codes.find(Search.Key.class, descending ? code.substring(1) : code)
        .map(key -> new Search.Order(key, descending))
        .orElseThrow(() -> new Refusal(Place.of("sort"), LABELS.text("sortNeeded", code, known)));
  }
}
