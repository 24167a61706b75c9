package org.ratedocket.domain.filing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.reference.Dataset;

/**
 * What flows into a filing type without being typed, and what flows out of its decisions.
 *
 * @param draws the tables that come from the authority's reference data
 * @param publication null where a decision changes no reference data
 * @param disclosure null for a type that has no place in the public register
 */
public record Feeds(
    List<Draw> draws,
    List<Supply> supplies,
    @Nullable Publication publication,
    @Nullable Disclosure disclosure) {
  static final Feeds NONE = new Feeds(List.of(), List.of(), null, null);

  /** The names of the inputs that nobody types. */
  Stream<String> inputs() {
    return Stream.concat(
        draws.stream().map(draw -> draw.input().name()),
        supplies.stream().flatMap(supply -> supply.names().stream()));
  }

  public Stream<Dataset> datasets() {
    return Stream.concat(
        draws.stream().map(Draw::dataset),
        Stream.ofNullable(publication).map(Publication::dataset));
  }
}
