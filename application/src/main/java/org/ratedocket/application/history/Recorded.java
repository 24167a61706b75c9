package org.ratedocket.application.history;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.signing.Hashes;

/**
 * An event as it lies in the database or a file, not yet trusted.
 *
 * @param content null where the details are withheld
 */
public record Recorded(
    String stream, int number, String hash, String link, @Nullable String content) {
  public static Recorded of(Event event) {
    return new Recorded(
        event.stream(), event.number(), event.hash(), event.link(), event.content());
  }

  /** Empty unless its texts have their hashes and name this very place in this stream. */
  public Optional<Event> open(CanonicalJson json) {
    return intactLink(json).flatMap(opened -> open(opened, json));
  }

  Optional<ChainLink> intactLink(CanonicalJson json) {
    return json.read(link, ChainLink.class)
        .filter(opened -> Hashes.sha256(link).equals(hash))
        .filter(opened -> stream.equals(opened.stream()) && number == opened.number());
  }

  Optional<Event> open(ChainLink opened, CanonicalJson json) {
    Optional<Map<String, String>> details =
        content == null
            ? Optional.of(Map.of())
            : json.read(content, ChainLink.Content.class)
                .filter(unused -> Hashes.sha256(requireNonNull(content)).equals(opened.content()))
                .map(ChainLink.Content::details);
    return details
        .map(found -> new Act(opened.action(), opened.by(), opened.role(), opened.at(), found))
        .map(act -> new Event(stream, number, act, hash, link, content));
  }
}
