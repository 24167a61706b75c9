package org.ratedocket.domain.geography;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.ratedocket.domain.form.Inputs;

/**
 * What a map of one flight shows.
 *
 * @param from what its first point is called
 * @param radius of the sphere on which it was measured, in kilometres
 */
public record Journey(
    String name, String from, String to, Track track, Atlas atlas, BigDecimal radius) {

  /** A calculator's formula that measures routes. Pages find its maps through this. */
  public interface Source {
    /** The journeys that are measured, in the order given. Each is traced when it is reached. */
    Stream<Journey> journeys(Inputs inputs);
  }
}
