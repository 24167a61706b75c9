package org.ratedocket.domain.filing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** An invoice, with those of its flights that were asked for. */
public record Invoiced(String number, LocalDate day, List<Flight> flights) {
  /** Both amounts are before VAT. */
  public record Flight(String reference, LocalDate day, BigDecimal charge, BigDecimal credited) {}
}
