package org.ratedocket.application.billing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.billing.Charge;

/**
 * A flight for which someone pays.
 *
 * @param row its row in the run's file, which tells it from the run's other flights
 * @param reference as the file gave it; unique only together with the day
 * @param values the rest of its row by column, such as {@code from}, {@code to} and {@code
 *     aircraftType}; what was not given is absent
 * @param exemption its ground in words, where the debtor pays for a flight that is exempt
 */
public record BilledFlight(
    int row,
    String reference,
    LocalDate day,
    Map<String, String> values,
    @Nullable String exemption,
    List<Charge> charges) {
  /** Before any VAT. */
  public BigDecimal amount() {
    return Charge.sum(charges);
  }
}
