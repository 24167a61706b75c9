package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Declaration;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Circumstances;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Invoiced;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * An operator's claim against given flights of one invoice. Its period is the month of the flights,
 * and its matter starts with the invoice's number.
 */
public final class Claim {
  /** What is claimed, or in a decided claim allowed, for one flight, before VAT. */
  public record Item(String flight, LocalDate day, BigDecimal amount) {}

  /** The words of claims and of fleet declarations. */
  public static final Terms TERMS = new Terms(new Texts(Claim.class.getPackageName() + ".filings"));

  private static final String CONTESTED = "contested";
  private static final String AMOUNT = "amount";
  private static final Field<YearMonth> MONTH = TERMS.month("month");
  private static final Field<String> INVOICE = TERMS.words("invoice");
  private static final Field<LocalDate> INVOICE_DATE = TERMS.day("invoiceDate");
  private static final Field<LocalDate> FILED_ON = TERMS.day("filedOn");
  private static final Field<String> FLIGHT = TERMS.words("flight");
  private static final Field<LocalDate> DATE = TERMS.day("date");
  private static final Field<String> REASONS = TERMS.prose("reasons");
  private static final Field<LocalDate> CLAIMS_UNTIL = TERMS.day("claimsUntil");

  private final Unit currency;
  private final Citation citation;
  private final @Nullable Parameter days;
  private final Reading noTimeLimit;
  private final Field<Figure> amount;
  private final Field<Figure> charge;
  private final Field<Figure> credited;
  private final Field<Figure> remaining;
  private final Field<Figure> total;
  private final Table contested;
  private final Table billed;
  private final Table outcomes;

  private Claim(PaymentTerms terms) {
    PaymentTerms.Claims limit = terms.claims();
    currency = terms.currency();
    citation = limit == null ? terms.citation() : limit.citation();
    days = limit == null ? null : limit.days();
    noTimeLimit = TERMS.reading("noTimeLimit", citation);
    amount = TERMS.amount(AMOUNT, currency);
    charge = TERMS.amount("charge", currency);
    credited = TERMS.amount("credited", currency);
    remaining = TERMS.amount("remaining", currency);
    total = TERMS.amount("total", currency).addingUp();
    contested = TERMS.table(CONTESTED, FLIGHT, DATE, amount).keyedBy(FLIGHT, DATE);
    billed =
        TERMS.table("billed", FLIGHT, DATE, charge, credited).keyedBy(FLIGHT, DATE).mayBeEmpty();
    outcomes = TERMS.table("flights", FLIGHT, DATE, remaining).keyedBy(FLIGHT, DATE);
  }

  /** The calculator has the same id. Where the law regulates claims, it also asks for documents. */
  public static FilingType type(String id, PaymentTerms terms, Rule... rules) {
    Claim claim = new Claim(terms);
    FilingType type =
        FilingType.of(
                id,
                claim.calculator(id, rules),
                MONTH,
                terms.zone().getId(),
                FilingType.Ending.DECIDED)
            .oneForEachMatter()
            .supplied(
                Supply.filedOn(FILED_ON),
                Supply.of(claim::fromInvoice, INVOICE, INVOICE_DATE, claim.billed));
    return terms.claims() == null ? type : type.needs("support", claim.citation);
  }

  public static boolean is(FilingType type) {
    return type.periodField().equals(MONTH);
  }

  public static String invoice(String matter) {
    return matter.split(" ", 2)[0].toUpperCase(Locale.ROOT);
  }

  /** Tells a claim from the others that are pending on its invoice. The first is number 1. */
  public static String matter(String invoice, int number) {
    return number == 1 ? invoice : invoice + " (" + number + ")";
  }

  /** The table of a draft, with those of these flights added that it lacks. */
  public static Entries adding(Entries draft, List<Item> items) {
    List<Map<String, Entry>> rows = new ArrayList<>(draft.rows(CONTESTED));
    Set<List<String>> listed =
        rows.stream()
            .map(row -> List.of(text(row, FLIGHT.name()), text(row, DATE.name())))
            .collect(Collectors.toCollection(HashSet::new));
    for (Item item : items) {
      if (listed.add(List.of(item.flight(), item.day().toString()))) {
        rows.add(
            Map.of(
                FLIGHT.name(),
                Entry.typed(item.flight()),
                DATE.name(),
                Entry.typed(item.day().toString()),
                AMOUNT,
                Entry.typed(item.amount().toPlainString())));
      }
    }
    return Entries.NONE.with(CONTESTED, rows);
  }

  /** From entries that calculate. Leaves out flights for which nothing is claimed. */
  public static List<Item> items(Entries entries) {
    return entries.rows(CONTESTED).stream()
        .map(
            row ->
                new Item(
                    text(row, FLIGHT.name()),
                    DATE.kind().read(text(row, DATE.name())),
                    Amount.in(Unit.ONE).read(text(row, AMOUNT)).decimal().setScale(2)))
        .filter(item -> item.amount().signum() > 0)
        .toList();
  }

  private Calculator calculator(String id, Rule... rules) {
    Declaration declared =
        TERMS
            .calculator(id)
            .rules(rules)
            .datedBy(inputs -> inputs.get(INVOICE_DATE))
            .section("claim", contested, REASONS)
            .section("invoice", INVOICE, MONTH, INVOICE_DATE, FILED_ON, billed);
    if (days == null) {
      declared.results(total, outcomes).readings(noTimeLimit);
    } else {
      declared
          .results(total, CLAIMS_UNTIL, outcomes)
          .parameters(days)
          .readings(days.values().get(0).readings().toArray(Reading[]::new));
    }
    return declared.formula(total, this::calculate);
  }

  private void calculate(Inputs claim, Worksheet sheet) {
    requireInTime(claim, sheet);
    Map<List<Object>, Row> invoiced = new HashMap<>();
    claim.rows(billed).forEach(row -> invoiced.put(key(row), row));
    Figure sum =
        Figures.sum(
            currency,
            Faults.each(
                claim.rows(contested), row -> claimed(row, invoiced.get(key(row)), claim, sheet)));
    if (sum.signum() == 0) {
      throw new Refusal(contested.place(), TERMS.text("nothingClaimed"));
    }
    sheet.put(total, sum, citation);
  }

  private void requireInTime(Inputs claim, Worksheet sheet) {
    if (days == null) {
      sheet.restsOn(noTimeLimit);
      return;
    }
    LocalDate until = claim.get(INVOICE_DATE).plusDays(sheet.get(days).wholeValue());
    if (claim.get(FILED_ON).isAfter(until)) {
      throw new Refusal(FILED_ON.place(), tooLate(claim.get(INVOICE), until, citation));
    }
    sheet.put(CLAIMS_UNTIL, until);
  }

  public static Text tooLate(String invoice, LocalDate until, Citation citation) {
    return TERMS.text("tooLate", invoice, until, citation);
  }

  private Figure claimed(Row row, @Nullable Row invoiced, Inputs claim, Worksheet sheet) {
    if (invoiced == null) {
      throw new Refusal(
          row.place(FLIGHT),
          TERMS.text("notOnInvoice", row.get(FLIGHT), row.get(DATE), claim.get(INVOICE)));
    }
    Figure asked = row.get(amount);
    Figure left = invoiced.get(charge).minus(invoiced.get(credited));
    if (asked.decimal().stripTrailingZeros().scale() > 2) {
      throw new Refusal(row.place(amount), TERMS.text("notCents"));
    } else if (asked.exceeds(left)) {
      throw new Refusal(row.place(amount), TERMS.text("moreThanCharged", row.get(FLIGHT), left));
    }
    sheet
        .addRow(outcomes)
        .put(FLIGHT, row.get(FLIGHT))
        .put(DATE, row.get(DATE))
        .put(remaining, left.minus(asked), citation);
    return asked;
  }

  private Supply.Given fromInvoice(Circumstances known) {
    String number = invoice(known.matter());
    Set<String> named =
        known.entered().rows(CONTESTED).stream()
            .map(row -> text(row, FLIGHT.name()))
            .collect(Collectors.toSet());
    return known
        .invoice(number, named)
        .map(
            invoice ->
                new Supply.Given(
                    Entries.NONE
                        .with(INVOICE.name(), Entry.typed(number))
                        .with(INVOICE_DATE.name(), Entry.typed(invoice.day().toString()))
                        .with(billed.name(), invoice.flights().stream().map(this::row).toList()),
                    TERMS.text("origin.invoice", number)))
        .orElseGet(() -> new Supply.Given(Entries.NONE, TERMS.text("origin.noInvoice", number)));
  }

  private Map<String, Entry> row(Invoiced.Flight flight) {
    return Map.of(
        FLIGHT.name(), Entry.typed(flight.reference()),
        DATE.name(), Entry.typed(flight.day().toString()),
        charge.name(), Entry.typed(flight.charge().toPlainString()),
        credited.name(), Entry.typed(flight.credited().toPlainString()));
  }

  private static List<Object> key(Row row) {
    return List.of(row.get(FLIGHT), row.get(DATE));
  }

  static String text(Map<String, Entry> row, String column) {
    return row.getOrDefault(column, Entry.typed("")).text().strip();
  }
}
