package org.ratedocket.application.account;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Grounds;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.form.Entry;

/** Turns an issued billing run into invoices. */
public final class Invoicing {
  private final Books books;

  public Invoicing(Books books) {
    this.books = books;
  }

  /** One invoice for each debtor that owes anything, in the order of their codes; all or none. */
  public List<Invoice> issue(Caller caller, Bill bill) {
    caller.require(Labels.text("verb.issue"), Role.APPROVER);
    PaymentTerms terms = books.terms(bill.regime());
    return books
        .transactions()
        .run(
            () -> {
              books.postings().lock(bill.regime());
              Map<String, String> details = new HashMap<>(Map.of("run", bill.run().toString()));
              Map<String, Map<String, Entry>> zones = new HashMap<>();
              Optional.ofNullable(terms.vat())
                  .ifPresent(
                      vat ->
                          books
                              .rows(vat.dataset(), details)
                              .forEach(row -> zones.put(text(row, "zone"), row)));
              List<Invoice> issued = new ArrayList<>();
              bill.totals().stream()
                  .collect(
                      Collectors.groupingBy(Bill.Total::debtor, TreeMap::new, Collectors.toList()))
                  .forEach(
                      (debtor, totals) -> {
                        List<Invoice.Line> lines =
                            totals.stream()
                                .filter(total -> !total.zone().isEmpty())
                                .sorted(Comparator.comparing(Bill.Total::zone))
                                .map(
                                    total ->
                                        line(
                                            terms,
                                            total,
                                            zones.getOrDefault(total.zone(), Map.of())))
                                .toList();
                        Bill.Total all =
                            totals.stream()
                                .filter(total -> total.zone().isEmpty())
                                .findFirst()
                                .orElseThrow();
                        if (all.amount().compareTo(Cents.sum(lines, Invoice.Line::net)) != 0) {
                          throw new IllegalArgumentException(
                              "The zones of " + debtor + " do not add up to its total");
                        } else if (all.amount().signum() > 0) {
                          issued.add(
                              books.post(
                                  invoice(bill, terms, all, lines), "invoice", caller, details));
                        }
                      });
              return issued;
            });
  }

  private Invoice invoice(Bill bill, PaymentTerms terms, Bill.Total all, List<Invoice.Line> lines) {
    Party seller = books.creditor().under(terms);
    if (seller.vatNumber().isEmpty() && lines.stream().anyMatch(line -> line.vatRate() != null)) {
      throw Labels.conflict("noOwnVatNumber");
    }
    String regime = bill.regime();
    return new Invoice(
        books.nextNumber(regime, Invoice.Kind.INVOICE),
        Invoice.Kind.INVOICE,
        regime,
        seller,
        buyer(terms, all.debtor()),
        books.today(regime),
        bill.month(),
        bill.run(),
        null,
        terms.currency().symbol(),
        books.conditions(regime, true),
        lines,
        all.flights(),
        List.of(),
        Grounds.NONE);
  }

  /** A ministry needs an entry in the register only to have an address. */
  private Party buyer(PaymentTerms terms, String debtor) {
    return books
        .operators()
        .find(debtor)
        .map(Operator::party)
        .or(
            () ->
                Optional.ofNullable(terms.bodies().get(debtor))
                    .map(
                        name -> new Party(debtor, Wording.ENGLISH.say(name), "", terms.seat(), "")))
        .orElseThrow(() -> Labels.conflict("notRegistered", debtor));
  }

  private static Invoice.Line line(PaymentTerms terms, Bill.Total total, Map<String, Entry> zone) {
    BigDecimal rate =
        Optional.of(text(zone, "vatRate"))
            .filter(text -> !text.isEmpty())
            .map(BigDecimal::new)
            .filter(given -> given.signum() > 0)
            .orElse(null);
    return terms.line(total.zone(), text(zone, "state"), total.flights(), total.amount(), rate);
  }

  private static String text(Map<String, Entry> row, String column) {
    return row.getOrDefault(column, Entry.typed("")).text();
  }
}
