package org.ratedocket.domain.billing;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Text;

/**
 * What became of some flights. Each is in exactly one of the two lists.
 *
 * @param warnings the calculator's, which keep no flight from being priced
 */
public record Priced(List<Settled> settled, List<Held> held, Set<Text> warnings) {
  /**
   * A flight that has its price.
   *
   * @param debtor null if nobody pays
   */
  public record Settled(FlightRow flight, @Nullable String debtor, Price price) {}

  /** A flight that cannot be priced, with every cause that was found. */
  public record Held(FlightRow flight, List<Text> causes) {}
}
