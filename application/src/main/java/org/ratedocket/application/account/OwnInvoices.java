package org.ratedocket.application.account;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.application.filing.InvoiceRecords;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.filing.Invoiced;

/** Gives a claim what was charged and credited for the flights that it names. */
public record OwnInvoices(Books books) implements InvoiceRecords {
  @Override
  public Optional<Invoiced> find(String organisation, String number, Set<String> flights) {
    return books.invoiceTo(organisation, number).map(invoice -> withFlights(invoice, flights));
  }

  private Invoiced withFlights(Invoice invoice, Set<String> references) {
    Map<Integer, List<BigDecimal>> credits = books.debt(invoice).creditsByFlight();
    return new Invoiced(
        invoice.number(),
        invoice.day(),
        books
            .flights()
            .find(
                invoice.run(), invoice.debtor(), references.stream().map(Books::printable).toList())
            .stream()
            .sorted(Comparator.comparing(BilledFlight::row))
            .map(
                flight ->
                    new Invoiced.Flight(
                        flight.reference(),
                        flight.day(),
                        flight.amount(),
                        Cents.sum(credits.getOrDefault(flight.row(), List.of()), amount -> amount)))
            .toList());
  }
}
