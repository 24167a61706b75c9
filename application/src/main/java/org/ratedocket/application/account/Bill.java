package org.ratedocket.application.account;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;

/** What a billing run asks to have invoiced. */
public record Bill(UUID run, String regime, YearMonth month, List<Total> totals) {
  /**
   * What a debtor owes before VAT.
   *
   * @param debtor an operator's code, or that of a body that pays for exempt flights
   * @param zone empty for all zones together, which each debtor needs too
   */
  public record Total(String debtor, String zone, int flights, BigDecimal amount) {}
}
