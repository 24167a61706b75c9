package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.util.List;

/**
 * The late interest on one invoice, as of one day.
 *
 * @param billed by earlier interest notes, less what later reckonings gave back
 * @param waived the part of that which an approver has credited
 */
public record Reckoning(List<Accrual> accruals, BigDecimal billed, BigDecimal waived) {
  public BigDecimal accrued() {
    return Cents.sum(accruals, Accrual::interest);
  }

  /**
   * Negative after a credit note on the invoice, or a payment that was entered late. What was
   * waived is neither billed again nor given back twice.
   */
  public BigDecimal unbilled() {
    return accrued().max(waived).subtract(billed);
  }
}
