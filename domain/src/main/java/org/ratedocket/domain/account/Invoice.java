package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * An invoice, a credit note or an interest note. Its amounts are never negative.
 *
 * @param month in which the flights were made
 * @param run the billing run that holds those flights
 * @param concerns the document that a credit note corrects, or the invoice that bears the interest
 * @param flights how many an invoice is for
 * @param credited the flights that a credit note is for, if it names any
 */
public record Invoice(
    String number,
    Kind kind,
    String regime,
    Party seller,
    Party buyer,
    LocalDate day,
    YearMonth month,
    UUID run,
    @Nullable String concerns,
    String currency,
    Conditions conditions,
    List<Line> lines,
    int flights,
    List<Credited> credited,
    Grounds grounds)
    implements Posting {
  /** Each kind has its own series of numbers. */
  public enum Kind {
    INVOICE,
    CREDIT_NOTE,
    INTEREST_NOTE;

    public Text label() {
      return Texts.beside(Invoice.class).text("kind." + Codes.of(this));
    }
  }

  /**
   * How it is to be paid. A credit note has neither date.
   *
   * @param law the provision that sets the time to pay, in words
   * @param payTo the bank account; empty if none is set
   */
  public record Conditions(
      @Nullable LocalDate due, @Nullable LocalDate claimsUntil, String law, String payTo) {
    public static final Conditions NONE = new Conditions(null, null, "", "");
  }

  /**
   * The charges of one zone, or in an interest note the interest, with an empty zone.
   *
   * @param state empty where the authority has named none
   * @param vatRate in percent; null where no VAT is levied
   */
  public record Line(
      String zone,
      String state,
      int flights,
      BigDecimal net,
      @Nullable BigDecimal vatRate,
      BigDecimal vat) {
    public BigDecimal total() {
      return net.add(vat);
    }

    public static Line ofInterest(BigDecimal amount) {
      return new Line("", "", 0, amount, null, Cents.ZERO);
    }
  }

  /** What is credited for one flight, before VAT. */
  public record Credited(int row, String reference, LocalDate day, BigDecimal amount) {}

  @Override
  public String debtor() {
    return buyer.code();
  }

  public boolean isTaxed() {
    return lines.stream().anyMatch(line -> line.vatRate() != null);
  }

  public BigDecimal net() {
    return Cents.sum(lines, Line::net);
  }

  public BigDecimal vat() {
    return Cents.sum(lines, Line::vat);
  }

  public BigDecimal total() {
    return net().add(vat());
  }

  @Override
  public BigDecimal effect() {
    return kind == Kind.CREDIT_NOTE ? total().negate() : total();
  }

  /** A credit note or an interest note on this document. */
  public Invoice note(
      String itsNumber,
      Kind itsKind,
      LocalDate on,
      Conditions terms,
      List<Line> itsLines,
      List<Credited> itsFlights,
      Grounds why) {
    return new Invoice(
        itsNumber,
        itsKind,
        regime,
        seller,
        buyer,
        on,
        month,
        run,
        number,
        currency,
        terms,
        itsLines,
        itsFlights.size(),
        itsFlights,
        why);
  }

  /** Only an invoice can be, and where it gives a last day for claims, until that day ends. */
  public boolean canBeContested(LocalDate on) {
    LocalDate until = conditions.claimsUntil();
    return kind == Kind.INVOICE && (until == null || !on.isAfter(until));
  }
}
