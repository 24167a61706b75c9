package org.ratedocket.domain.billing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Text;

/**
 * What the calculator made of one flight.
 *
 * @param exemption its ground; null for a flight that its operator pays for
 * @param body who pays for an exempt flight; null if nobody does
 * @param charges none for an exempt flight that nobody pays for
 */
public record Price(@Nullable Text exemption, @Nullable String body, List<Charge> charges) {
  public static Price of(List<Charge> charges) {
    return new Price(null, null, charges);
  }

  public static Price exempt(Text ground) {
    return new Price(ground, null, List.of());
  }
}
