package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.time.LocalDate;

/** An entry in one debtor's account under one regime. It never changes. */
public sealed interface Posting permits Invoice, Payment {
  String number();

  String regime();

  String debtor();

  LocalDate day();

  /** What it adds to the debt; negative if it lessens it. */
  BigDecimal effect();
}
