package org.ratedocket.domain.regime;

import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.text.Text;

/** A body of law that RateDocket applies: its calculators and what is filed under it. */
public interface Regime {
  /** The industries that regimes govern. */
  enum Sector {
    ENERGY,
    TELECOMS,
    POST,
    AVIATION,
    RAIL,
    PUBLIC_FINANCE
  }

  /** The name that programs use, such as {@code fr-sara}: that of its package. */
  default String id() {
    return getClass().getPackageName().replaceFirst(".*\\.regime\\.", "").replace('.', '-');
  }

  /** Its {@code help} part says in a few lines what the regime is for. */
  Text title();

  /** An ISO 3166 code, or {@code EU} for a regime that spans Europe. */
  String country();

  Sector sector();

  /** How its charges are invoiced and paid, if it has any. */
  default Optional<PaymentTerms> paymentTerms() {
    return Optional.empty();
  }

  List<Calculator> calculators();

  default List<FilingType> filingTypes() {
    return List.of();
  }

  /** How it bills a month of flights, if it does. */
  default Optional<Billing> billing() {
    return Optional.empty();
  }
}
