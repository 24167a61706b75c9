package org.ratedocket.domain.billing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one flight owes in one charging zone.
 *
 * @param km charged for, after deductions; null where the regime does not state it
 * @param serviceUnits null for a set tariff
 * @param unitRate null where the regime does not state it for each flight
 */
public record Charge(
    String zone,
    @Nullable BigDecimal km,
    @Nullable BigDecimal serviceUnits,
    @Nullable BigDecimal unitRate,
    BigDecimal amount) {
  /** Nothing is rounded here: an amount that the law has not rounded to the cent is a fault. */
  public Charge {
    amount = amount.setScale(2, RoundingMode.UNNECESSARY);
  }

  public static BigDecimal sum(List<Charge> charges) {
    BigDecimal sum = BigDecimal.valueOf(0, 2);
    for (Charge charge : charges) {
      sum = sum.add(charge.amount);
    }
    return sum;
  }
}
