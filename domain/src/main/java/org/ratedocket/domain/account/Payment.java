package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Money received, or the reversal of a payment that was entered in error or not honoured.
 *
 * @param day on which the bank credited it
 * @param amount in the currency of the account
 * @param invoices the numbers that the payer gave, in order
 * @param bankReference no two payments that stand share one; may be empty
 * @param reverses the number of the payment that this takes back
 */
public record Payment(
    String number,
    String regime,
    String debtor,
    LocalDate day,
    BigDecimal amount,
    @Nullable Exchange exchange,
    List<String> invoices,
    String bankReference,
    @Nullable String reverses)
    implements Posting {
  /**
   * What was paid in a national currency.
   *
   * @param rate units of that currency for one of the account's, on the day of payment
   */
  public record Exchange(String currency, BigDecimal amount, BigDecimal rate) {
    public BigDecimal converted() {
      return amount.divide(rate, 2, RoundingMode.HALF_UP);
    }
  }

  @Override
  public BigDecimal effect() {
    return reverses == null ? amount.negate() : amount;
  }

  public Payment reversal(String itsNumber, LocalDate on) {
    return new Payment(
        itsNumber, regime, debtor, on, amount, exchange, List.of(), bankReference, number);
  }
}
