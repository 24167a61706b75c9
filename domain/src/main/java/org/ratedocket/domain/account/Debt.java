package org.ratedocket.domain.account;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;

/**
 * An invoice or an interest note, with what has been credited and paid on it.
 *
 * @param paid never more than what the credit notes leave
 */
public record Debt(Invoice invoice, List<Invoice> credits, List<Part> paid) {
  /** Some or all of a payment. */
  public record Part(String payment, LocalDate day, BigDecimal amount) {
    Part of(BigDecimal other) {
      return new Part(payment, day, other);
    }
  }

  public BigDecimal credited() {
    return Cents.sum(credits, Invoice::total);
  }

  public BigDecimal received() {
    return Cents.sum(paid, Part::amount);
  }

  public BigDecimal open() {
    return invoice.total().subtract(credited()).subtract(received());
  }

  public LocalDate due() {
    return requireNonNull(invoice.conditions().due());
  }

  public boolean isOverdue(LocalDate day) {
    return open().signum() > 0 && day.isAfter(due());
  }

  /** What the credit notes leave, before VAT. */
  public BigDecimal net() {
    return Cents.sum(invoice.lines(), this::left);
  }

  /** What the credit notes leave of a line, before VAT. */
  public BigDecimal left(Invoice.Line line) {
    List<Invoice.Line> taken =
        credits.stream()
            .flatMap(credit -> credit.lines().stream())
            .filter(other -> other.zone().equals(line.zone()))
            .toList();
    return line.net().subtract(Cents.sum(taken, Invoice.Line::net));
  }

  /** The amounts that have been credited for each flight, by its row, earliest first. */
  public Map<Integer, List<BigDecimal>> creditsByFlight() {
    return credits.stream()
        .flatMap(credit -> credit.credited().stream())
        .collect(
            Collectors.groupingBy(
                Invoice.Credited::row,
                Collectors.mapping(Invoice.Credited::amount, Collectors.toList())));
  }

  /** Its VAT is the fall in the VAT on what is left, so that crediting everything leaves none. */
  public Invoice.Line credit(Invoice.Line line, int flights, BigDecimal net, PaymentTerms terms) {
    Function<BigDecimal, BigDecimal> vat =
        amount -> terms.line(line.zone(), "", 0, amount, line.vatRate()).vat();
    BigDecimal left = left(line);
    return new Invoice.Line(
        line.zone(),
        line.state(),
        flights,
        net,
        line.vatRate(),
        vat.apply(left).subtract(vat.apply(left.subtract(net))));
  }

  /** What was credited was never owed, and neither VAT nor interest bears interest. */
  public List<Accrual> accruals(PaymentTerms terms, Map<Year, Figure> rates, LocalDate day) {
    PaymentTerms.Interest formula = terms.interest();
    BigDecimal owed = invoice.total().subtract(credited());
    if (formula == null || invoice.kind() != Invoice.Kind.INVOICE || owed.signum() == 0) {
      return List.of();
    }
    SortedMap<LocalDate, BigDecimal> byDay = new TreeMap<>(Map.of(day, open()));
    paid.forEach(
        part ->
            byDay.merge(
                part.day().isAfter(day) ? day : part.day(), part.amount(), BigDecimal::add));
    List<LocalDate> days = List.copyOf(byDay.keySet());
    List<BigDecimal> parts = Cents.share(net(), List.copyOf(byDay.values()));
    return IntStream.range(0, days.size())
        .filter(at -> days.get(at).isAfter(due()) && parts.get(at).signum() > 0)
        .mapToObj(
            at ->
                formula.on(
                    Figure.constant(Rational.of(parts.get(at)), terms.currency()),
                    due(),
                    days.get(at),
                    rates))
        .toList();
  }
}
