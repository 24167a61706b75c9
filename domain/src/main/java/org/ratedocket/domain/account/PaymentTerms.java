package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.text.Text;

/**
 * How a regime's charges are invoiced and paid.
 *
 * @param series what its documents' numbers start with
 * @param seat the country of whoever collects, unless the installation names another
 * @param zone where the days of its invoices end
 * @param citation the provision that sets the time to pay
 * @param interest null where the law sets none
 * @param vat null where the law provides for none
 * @param claims null where the law sets no time limit for them
 * @param nationalCurrency whether a debtor may pay in its own currency
 * @param bodies those who pay for exempt flights, by their code as debtors
 */
public record PaymentTerms(
    String series,
    Unit currency,
    String seat,
    ZoneId zone,
    UnaryOperator<LocalDate> dueOn,
    Citation citation,
    @Nullable Interest interest,
    @Nullable Vat vat,
    @Nullable Claims claims,
    boolean nationalCurrency,
    Map<String, Text> bodies,
    @Nullable Sharing sharing) {
  /** The regime's own formula for late interest. */
  @FunctionalInterface
  public interface Interest {
    /**
     * Rounded to the cent. Refuses if a rate is missing.
     *
     * @param rates in percent, as the authority keeps them
     */
    Accrual on(Figure charges, LocalDate due, LocalDate paid, Map<Year, Figure> rates);
  }

  /**
   * VAT on a zone's charges.
   *
   * @param dataset has the columns {@code zone}, {@code state} and {@code vatRate}
   * @param formula takes the charges and the rate
   */
  public record Vat(String dataset, BinaryOperator<Figure> formula) {}

  /** For how many days an invoice can be contested. */
  public record Claims(Parameter days, Citation citation) {
    public LocalDate until(LocalDate invoiced) {
      return invoiced.plusDays(days.valueOn(invoiced).wholeValue());
    }
  }

  /**
   * A year's revenue is shared by the costs in its approved cost base.
   *
   * @param costs a result table of that filing, with the columns {@code entity} and {@code
   *     determinedCosts}
   */
  public record Sharing(String filingType, String costs, Citation citation) {}

  public static PaymentTerms of(
      String series,
      Unit currency,
      String seat,
      String zone,
      UnaryOperator<LocalDate> dueOn,
      Citation citation) {
    return new PaymentTerms(
        series,
        currency,
        seat,
        ZoneId.of(zone),
        dueOn,
        citation,
        null,
        null,
        null,
        false,
        Map.of(),
        null);
  }

  public PaymentTerms bearing(Interest late) {
    return new PaymentTerms(
        series,
        currency,
        seat,
        zone,
        dueOn,
        citation,
        late,
        vat,
        claims,
        nationalCurrency,
        bodies,
        sharing);
  }

  public PaymentTerms with(Vat levied) {
    return new PaymentTerms(
        series,
        currency,
        seat,
        zone,
        dueOn,
        citation,
        interest,
        levied,
        claims,
        nationalCurrency,
        bodies,
        sharing);
  }

  public PaymentTerms with(Claims limit) {
    return new PaymentTerms(
        series,
        currency,
        seat,
        zone,
        dueOn,
        citation,
        interest,
        vat,
        limit,
        nationalCurrency,
        bodies,
        sharing);
  }

  public PaymentTerms with(Sharing shared) {
    return new PaymentTerms(
        series,
        currency,
        seat,
        zone,
        dueOn,
        citation,
        interest,
        vat,
        claims,
        nationalCurrency,
        bodies,
        shared);
  }

  public PaymentTerms inNationalCurrencyToo() {
    return new PaymentTerms(
        series, currency, seat, zone, dueOn, citation, interest, vat, claims, true, bodies,
        sharing);
  }

  public PaymentTerms alsoOwedBy(Map<String, Text> given) {
    return new PaymentTerms(
        series,
        currency,
        seat,
        zone,
        dueOn,
        citation,
        interest,
        vat,
        claims,
        nationalCurrency,
        given,
        sharing);
  }

  public Invoice.Line line(
      String chargingZone,
      String state,
      int flights,
      BigDecimal net,
      @Nullable BigDecimal vatRate) {
    BigDecimal tax =
        vat == null || vatRate == null
            ? Cents.ZERO
            : vat.formula()
                .apply(
                    Figure.constant(Rational.of(net), currency),
                    Figure.constant(Rational.of(vatRate), Unit.PERCENT))
                .decimal();
    return new Invoice.Line(chargingZone, state, flights, net.setScale(2), vatRate, tax);
  }
}
