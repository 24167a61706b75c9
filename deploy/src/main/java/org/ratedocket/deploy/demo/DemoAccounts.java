package org.ratedocket.deploy.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.InterestBilling;
import org.ratedocket.application.account.Payments;
import org.ratedocket.application.account.Postings;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.reference.DatasetArchive;
import org.ratedocket.application.reference.DatasetImports;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.reference.ImportMode;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.imports.SpreadsheetImporter;

/** The other three regimes' invoices, and what became of all: claims, payments and interest. */
@Singleton
class DemoAccounts {
  private static final int AFTER_THE_BILLING_RUNS = 3_100;
  private static final int PATIENCE_SECONDS = 600;
  private static final Caller ANALYST = Story.caller(DemoAccount.ANALYST);
  private static final Caller APPROVER = Story.caller(DemoAccount.APPROVER);
  private static final Texts WORDS = new Texts(DemoAccounts.class.getPackageName() + ".accounts");

  private final Books books;
  private final Accounts accounts;
  private final DatasetArchive datasets;
  private final DemoBillingRuns runs;
  private final AirlineFilings airline;

  DemoAccounts(
      Books books,
      Accounts accounts,
      DatasetArchive datasets,
      Archive archive,
      DemoBillingRuns runs) {
    this.books = books;
    this.accounts = accounts;
    this.datasets = datasets;
    this.runs = runs;
    this.airline = new AirlineFilings(books, archive);
  }

  void start(
      @Observes @Priority(AFTER_THE_BILLING_RUNS) StartupEvent event,
      @ConfigProperty(name = "ratedocket.demo") boolean wanted) {
    if (wanted) {
      QuarkusTransaction.requiringNew()
          .timeout(PATIENCE_SECONDS)
          .run(
              () -> {
                if (books.postings().balances(null).stream()
                        .map(balance -> balance.regime() + " " + balance.debtor().code())
                        .toList()
                        .equals(List.of("eu-route XAL", "eu-route XBL"))
                    && datasets.datasets().current(InterestRates.DATASET.id()).isEmpty()) {
                  fill();
                }
              });
    }
  }

  private void fill() {
    runs.issue(
        "si-terminal",
        "id,date,operator,aircraftType,mtow",
        List.of("XAL451,2026-08-11,XAL,A20N,79", "XAL452,2026-08-25,XAL,E190,51.8"));
    Invoice august = invoice("si-terminal", "XAL");
    loadInterestRate(august.day());
    airline.declareFleets();
    settle(august, august.day().plusDays(48));
    for (Invoice note :
        new InterestBilling(on(august.day().plusDays(51))).bill(APPROVER, august.regime())) {
      settle(note, note.day().plusDays(7));
    }
    runs.issue(
        "dk-route",
        "id,date,operator,aircraftType,mtow,km,ends",
        List.of(
            "XAL301,2026-10-06,XAL,A20N,79,240,1",
            "XAL302,2026-10-13,XAL,A20N,73.5,240,1",
            "XAL303,2026-10-20,XAL,E190,51.8,310,0",
            "XBL304,2026-10-21,XBL,B38M,82.2,185,0"));
    runs.issue(
        "bq-route",
        "id,date,operator,aircraftType,mtow,km,ends",
        List.of("XAL401,2026-10-08,XAL,AT76,23,180,1", "XAL402,2026-10-22,XAL,AT76,23,265,1"));
    runs.issue(
        "si-terminal",
        "id,date,operator,aircraftType,mtow,exemption",
        List.of(
            "XAL501,2026-10-07,XAL,A20N,79,",
            "XAL502,2026-10-14,XAL,E190,47.8,",
            "XAL503,2026-10-15,XAL,AT76,23,medical",
            "XBL504,2026-10-16,XBL,B38M,82.2,nato"));
    Invoice late = invoice("eu-route", "XBL");
    LocalDate day = late.day();

    airline.claim(regime -> invoice(regime, "XAL"), word("cancelled"));
    for (String regime : List.of("eu-route", "dk-route", "bq-route")) {
      settle(invoice(regime, "XAL"), day.plusDays(21));
    }
    settle(invoice("si-terminal", "SI-TRANSPORT"), day.plusDays(27));
    pay(
        late,
        day.plusDays(36),
        Map.of("amount", "5000", "currency", "CHF", "exchangeRate", "0.94"));
    new InterestBilling(on(day.plusDays(40))).bill(APPROVER, late.regime());
  }

  private void loadInterestRate(LocalDate day) {
    Upload rates =
        new Upload(word("file"), ("year,rate\n" + day.getYear() + ",9.5\n").getBytes(UTF_8));
    new DatasetImports(datasets, new SpreadsheetImporter(), books.catalogue(), on(day).clock())
        .confirm(
            Story.caller(DemoAccount.ADMIN),
            0,
            new DatasetImports.Request(
                InterestRates.DATASET.id(),
                rates,
                ImportMode.MERGE,
                Choices.NONE.with("decimal", "point")));
  }

  private Invoice invoice(String regime, String debtor) {
    return books.postings().of(regime, debtor).stream()
        .map(Postings.Sealed::posting)
        .filter(Invoice.class::isInstance)
        .map(Invoice.class::cast)
        .filter(document -> document.kind() == Invoice.Kind.INVOICE)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private void settle(Invoice invoice, LocalDate day) {
    BigDecimal owed = accounts.get(ANALYST, invoice.regime(), invoice.debtor()).ledger().balance();
    pay(invoice, day, Map.of("amount", owed.toPlainString(), "invoices", invoice.number()));
  }

  private void pay(Invoice invoice, LocalDate day, Map<String, String> what) {
    Map<String, String> typed = new HashMap<>(what);
    typed.putAll(
        Map.of(
            "debtor", invoice.debtor(), "paidOn", day.toString(), "bankReference", "DEMO-" + day));
    new Payments(on(day), new SpreadsheetImporter()).enter(ANALYST, invoice.regime(), typed);
  }

  private Books on(LocalDate day) {
    return books.at(Clock.fixed(day.atTime(10, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC));
  }

  private static String word(String key) {
    return Wording.ENGLISH.say(WORDS.text(key));
  }
}
