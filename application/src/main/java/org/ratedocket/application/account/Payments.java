package org.ratedocket.application.account;

import static org.ratedocket.application.account.Labels.TERMS;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Values;

/** Enters, imports and reverses payments. */
public final class Payments {
  private static final Amount SUM = Amount.in(Unit.ONE).positive().atMost("1000000000000");
  private static final Field<String> DEBTOR = TERMS.words("debtor");
  private static final Field<LocalDate> PAID_ON = TERMS.day("paidOn");
  private static final Field<Figure> AMOUNT = TERMS.amount("amount", SUM);
  private static final Field<String> INVOICES = TERMS.words("invoices").optional();
  private static final Field<String> BANK_REFERENCE = TERMS.words("bankReference");
  private static final Field<String> CURRENCY = TERMS.words("currency").optional();
  private static final Field<Figure> RATE = TERMS.amount("exchangeRate", SUM).optional();
  private static final int LONGEST_REFERENCE = 140;

  /** What is typed of a payment. */
  public static final Table TABLE =
      TERMS.table(
          "payments", DEBTOR, PAID_ON, AMOUNT, INVOICES, BANK_REFERENCE.optional(), CURRENCY, RATE);

  /** In a file each needs the bank's reference, by which none is entered twice. */
  public static final Table FILE =
      TERMS.table("payments", DEBTOR, PAID_ON, AMOUNT, BANK_REFERENCE, INVOICES, CURRENCY, RATE);

  /** What a file gave, and how many of its payments had been entered before. */
  public record Loaded(List<Payment> entered, int known) {}

  private final Books books;
  private final Importer importer;

  public Payments(Books books, Importer importer) {
    this.books = books;
    this.importer = importer;
  }

  public Payment enter(Caller caller, String regime, Map<String, String> typed) {
    return locked(
        caller,
        regime,
        () -> {
          Given.requireUnambiguous(typed, AMOUNT);
          Payment payment = read(regime, Given.typed(TABLE, typed));
          standing(sameReference(payment))
              .ifPresent(
                  known -> {
                    throw Labels.conflict("enteredBefore", known.bankReference(), known.number());
                  });
          return books.post(payment, "payment", caller, Map.of());
        });
  }

  /** All rows or none. */
  public Loaded load(Caller caller, String regime, Upload file, Choices choices) {
    return locked(
        caller,
        regime,
        () -> {
          Map<String, String> details =
              Map.of("file", file.name(), "fileSha256", books.documents().keep(file.content()));
          List<Optional<Payment>> rows =
              Given.each(
                  importer, file, choices, FILE, row -> loaded(caller, read(regime, row), details));
          List<Payment> entered = rows.stream().flatMap(Optional::stream).toList();
          return new Loaded(entered, rows.size() - entered.size());
        });
  }

  public Payment reverse(Caller caller, String number, String reasons) {
    requireClerk(caller);
    Payment payment = books.transactions().run(() -> books.find(caller, number, Payment.class));
    String regime = payment.regime();
    return locked(
        caller,
        regime,
        () -> {
          if (!books.ledger(regime, payment.debtor()).stands(payment)) {
            throw Labels.conflict("notStanding", number);
          }
          return books.post(
              payment.reversal(books.nextNumber(regime, "P"), books.today(regime)),
              "reverse",
              caller,
              Map.of("reasons", Credits.reasons(reasons)));
        });
  }

  /**
   * One that was reversed is known too: the bank's file still lists a cheque that was not honoured.
   */
  private Optional<Payment> loaded(Caller caller, Payment payment, Map<String, String> details) {
    Ledger earlier = sameReference(payment);
    Optional<Payment> standing = standing(earlier);
    if (earlier.payments().stream()
        .anyMatch(
            known ->
                isRepeatedBy(known, payment)
                    && (earlier.stands(known) || known.invoices().equals(payment.invoices())))) {
      return Optional.empty();
    } else if (standing.isPresent()) {
      throw new Refusal(
          BANK_REFERENCE.place(),
          Labels.text("enteredOtherwise", payment.bankReference(), standing.get().number()));
    }
    return Optional.of(books.post(payment, "payment", caller, details));
  }

  private static boolean isRepeatedBy(Payment known, Payment payment) {
    return known.reverses() == null
        && known.debtor().equals(payment.debtor())
        && known.day().equals(payment.day())
        && known.amount().compareTo(payment.amount()) == 0;
  }

  private Ledger sameReference(Payment payment) {
    return new Ledger(
        payment.bankReference().isEmpty()
            ? List.of()
            : books.postings().withBankReference(payment.regime(), payment.bankReference()));
  }

  private static Optional<Payment> standing(Ledger payments) {
    return payments.payments().stream().filter(payments::stands).findFirst();
  }

  private Payment read(String regime, Values given) {
    String debtor = Given.code(given, DEBTOR);
    if (books.balance(regime, debtor).isEmpty()) {
      throw new Refusal(DEBTOR.place(), Labels.text("neverInvoiced", debtor));
    }
    Faults faults = new Faults();
    List<String> invoices =
        Pattern.compile("[\\s,;]+")
            .splitAsStream(Given.code(given, INVOICES))
            .filter(number -> !number.isEmpty())
            .distinct()
            .toList();
    invoices.stream()
        // A payer also names the credit notes that it deducts, which have had their effect already.
        .filter(number -> !isInAccount(number, regime, debtor))
        .forEach(
            number -> faults.add(INVOICES.place(), Labels.text("notTheirInvoice", number, debtor)));
    if (given.get(PAID_ON).isAfter(books.today(regime))) {
      faults.add(PAID_ON.place(), Labels.text("inTheFuture", given.get(PAID_ON)));
    }
    String reference = given.find(BANK_REFERENCE).orElse("");
    if (reference.length() > LONGEST_REFERENCE) {
      faults.add(BANK_REFERENCE.place(), Labels.text("longReference", LONGEST_REFERENCE));
    }
    faults.collect(() -> Given.cents(given, AMOUNT));
    faults.collect(() -> exchange(books.terms(regime), given));
    faults.refuseIfAny();
    Optional<Payment.Exchange> exchange = exchange(books.terms(regime), given);
    BigDecimal amount =
        exchange.map(Payment.Exchange::converted).orElseGet(() -> Given.cents(given, AMOUNT));
    if (amount.signum() == 0) {
      throw new Refusal(AMOUNT.place(), Labels.text("belowACent"));
    }
    return new Payment(
        books.nextNumber(regime, "P"),
        regime,
        debtor,
        given.get(PAID_ON),
        amount,
        exchange.orElse(null),
        invoices,
        reference,
        null);
  }

  private boolean isInAccount(String number, String regime, String debtor) {
    return books
        .postings()
        .find(number)
        .filter(
            posting ->
                posting instanceof Invoice
                    && posting.regime().equals(regime)
                    && posting.debtor().equals(debtor))
        .isPresent();
  }

  private static Optional<Payment.Exchange> exchange(PaymentTerms terms, Values given) {
    String own = terms.currency().symbol();
    String currency = Given.code(given, CURRENCY);
    if (currency.isEmpty() || currency.equals(own)) {
      if (given.has(RATE) && given.get(RATE).decimal().compareTo(BigDecimal.ONE) != 0) {
        throw new Refusal(RATE.place(), Labels.text("rateWithoutCurrency", own));
      }
      return Optional.empty();
    } else if (!terms.nationalCurrency()) {
      throw new Refusal(CURRENCY.place(), Labels.text("onlyOwnCurrency", own));
    } else if (Currency.getAvailableCurrencies().stream()
        .noneMatch(known -> known.getCurrencyCode().equals(currency))) {
      throw new Refusal(CURRENCY.place(), Labels.text("badCurrency", currency));
    } else if (!given.has(RATE)) {
      throw new Refusal(RATE.place(), Labels.text("rateNeeded", currency, own));
    }
    return Optional.of(
        new Payment.Exchange(currency, Given.cents(given, AMOUNT), given.get(RATE).decimal()));
  }

  private <T> T locked(Caller caller, String regime, Supplier<T> work) {
    requireClerk(caller);
    String known = books.regime(regime).id();
    return books
        .transactions()
        .run(
            () -> {
              books.postings().lock(known);
              return work.get();
            });
  }

  public static void requireClerk(Caller caller) {
    caller.require(Labels.text("verb.pay"), Role.ANALYST, Role.APPROVER);
  }
}
