package org.ratedocket.application.account;

import static java.util.Objects.requireNonNullElse;
import static org.ratedocket.application.account.Labels.TERMS;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.Grounds;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Values;

/** Corrects an invoice by a credit note. */
public final class Credits {
  private static final Field<String> FLIGHT = TERMS.words("flight").optional();
  private static final Field<LocalDate> FLOWN_ON = TERMS.day("flownOn").optional();
  private static final Field<Figure> AMOUNT =
      TERMS.amount("amount", Amount.in(Unit.ONE).positive()).optional().labelled("creditAmount");
  private static final Field<String> REASONS = TERMS.prose("reasons");

  /** What is typed of a credit note. */
  public static final Table TABLE = TERMS.table("credit", FLIGHT, FLOWN_ON, AMOUNT, REASONS);

  /** A flight by its reference; without an amount, all that is left of its charge. */
  record Asked(
      String reference, @Nullable LocalDate day, @Nullable BigDecimal amount, Place place) {}

  /** What a credit note would hold. */
  record Content(List<Invoice.Line> lines, List<Invoice.Credited> flights) {}

  private final Books books;

  public Credits(Books books) {
    this.books = books;
  }

  /** For one flight, or without one for the document as a whole; without an amount, in full. */
  public Invoice issue(Caller caller, String number, Map<String, String> typed) {
    return books
        .transactions()
        .run(
            () -> {
              requireApprover(caller);
              Debt debt = lock(books.find(caller, number, Invoice.class));
              Given.requireUnambiguous(typed, AMOUNT);
              Values given = Given.typed(TABLE, typed);
              BigDecimal amount = given.has(AMOUNT) ? Given.cents(given, AMOUNT) : null;
              if (given.has(FLOWN_ON) && !given.has(FLIGHT)) {
                throw new Refusal(FLIGHT.place(), Labels.text("flightNeeded"));
              }
              Content content =
                  given.has(FLIGHT)
                      ? ofFlights(
                          debt,
                          List.of(
                              new Asked(
                                  given.get(FLIGHT),
                                  given.find(FLOWN_ON).orElse(null),
                                  amount,
                                  FLIGHT.place())))
                      : ofWhole(debt, amount);
              return post(caller, debt, content, Grounds.stated(given.get(REASONS)), Map.of());
            });
  }

  public static void requireApprover(Caller caller) {
    caller.require(Labels.text("verb.credit"), Role.APPROVER);
  }

  Debt lock(Invoice invoice) {
    books.postings().lock(invoice.regime());
    return books.debt(invoice);
  }

  Invoice post(
      Caller caller, Debt debt, Content content, Grounds grounds, Map<String, String> details) {
    String regime = debt.invoice().regime();
    Invoice.Kind kind = Invoice.Kind.CREDIT_NOTE;
    return books.post(
        debt.invoice()
            .note(
                books.nextNumber(regime, kind),
                kind,
                books.today(regime),
                Invoice.Conditions.NONE,
                content.lines(),
                content.flights(),
                grounds),
        "credit",
        caller,
        details);
  }

  /** Spread over the zones by what is left of each. */
  Content ofWhole(Debt debt, @Nullable BigDecimal amount) {
    List<Invoice.Line> lines = debt.invoice().lines();
    BigDecimal left = debt.net();
    if (left.signum() == 0) {
      throw Labels.conflict("fullyCredited", debt.invoice().number());
    } else if (amount != null && amount.compareTo(left) > 0) {
      throw new Refusal(AMOUNT.place(), Labels.text("moreThanLeft", debt.invoice().number(), left));
    }
    List<BigDecimal> parts =
        Cents.share(requireNonNullElse(amount, left), lines.stream().map(debt::left).toList());
    return new Content(
        IntStream.range(0, lines.size())
            .filter(at -> parts.get(at).signum() > 0)
            .mapToObj(
                at ->
                    debt.credit(
                        lines.get(at), 0, parts.get(at), books.terms(debt.invoice().regime())))
            .toList(),
        List.of());
  }

  /** Each flight's amount is spread over its zones by what is left of their charges. */
  Content ofFlights(Debt debt, List<Asked> asked) {
    Invoice invoice = debt.invoice();
    Map<String, List<BilledFlight>> named =
        invoice.kind() != Invoice.Kind.INVOICE
            ? Map.of()
            : books
                .flights()
                .find(
                    invoice.run(),
                    invoice.debtor(),
                    asked.stream().map(Asked::reference).collect(Collectors.toSet()))
                .stream()
                .collect(Collectors.groupingBy(BilledFlight::reference));
    Map<Integer, List<BigDecimal>> earlier = debt.creditsByFlight();
    Map<String, List<BigDecimal>> byZone = new HashMap<>();
    Set<Integer> rows = new HashSet<>();
    List<Invoice.Credited> credited =
        Faults.each(
            asked,
            one -> {
              BilledFlight flight =
                  flight(invoice, one, named.getOrDefault(one.reference(), List.of()));
              List<BigDecimal> inZones =
                  Cents.left(
                      flight.charges().stream().map(Charge::amount).toList(),
                      earlier.getOrDefault(flight.row(), List.of()));
              BigDecimal left = Cents.sum(inZones, part -> part);
              BigDecimal amount = requireNonNullElse(one.amount(), left);
              if (!rows.add(flight.row())) {
                throw new Refusal(one.place(), Labels.text("flightTwice", one.reference()));
              } else if (left.signum() == 0 || amount.compareTo(left) > 0) {
                throw new Refusal(one.place(), Labels.text("moreThanLeft", one.reference(), left));
              }
              List<BigDecimal> parts = Cents.share(amount, inZones);
              for (int at = 0; at < parts.size(); at++) {
                byZone
                    .computeIfAbsent(flight.charges().get(at).zone(), zone -> new ArrayList<>())
                    .add(parts.get(at));
              }
              return new Invoice.Credited(flight.row(), flight.reference(), flight.day(), amount);
            });
    List<Invoice.Line> lines = new ArrayList<>();
    for (Invoice.Line line : debt.invoice().lines()) {
      List<BigDecimal> parts = byZone.getOrDefault(line.zone(), List.of());
      BigDecimal net = Cents.sum(parts, part -> part);
      if (net.compareTo(debt.left(line)) > 0) {
        throw new Refusal(
            asked.get(0).place(), Labels.text("moreThanLeft", line.zone(), debt.left(line)));
      } else if (net.signum() > 0) {
        lines.add(debt.credit(line, parts.size(), net, books.terms(debt.invoice().regime())));
      }
    }
    return new Content(lines, credited);
  }

  private static BilledFlight flight(Invoice invoice, Asked asked, List<BilledFlight> named) {
    List<BilledFlight> found =
        named.stream()
            .filter(flight -> asked.day() == null || flight.day().equals(asked.day()))
            .toList();
    if (found.size() != 1) {
      throw new Refusal(
          asked.place(),
          Labels.text(
              found.isEmpty() ? "notOnInvoice" : "flownOften",
              asked.reference(),
              invoice.number()));
    }
    return found.get(0);
  }

  static String reasons(String typed) {
    return Given.typed(TABLE, Map.of(REASONS.name(), typed)).get(REASONS);
  }
}
