package org.ratedocket.deploy.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.Credits;
import org.ratedocket.application.account.InterestBilling;
import org.ratedocket.application.account.Payments;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.reference.DatasetArchive;
import org.ratedocket.application.reference.DatasetImports;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Posting;
import org.ratedocket.domain.reference.ImportMode;
import org.ratedocket.domain.text.Texts;
import org.ratedocket.imports.SpreadsheetImporter;

/**
 * What became of the demo's invoices: one is credited and settled, and one paid late and in part.
 */
@Singleton
class DemoAccounts {
  private static final int AFTER_THE_BILLING_RUNS = 3_100;
  private static final int PATIENCE_SECONDS = 600;
  private static final Caller ANALYST = Story.caller(DemoAccount.ANALYST);
  private static final Caller APPROVER = Story.caller(DemoAccount.APPROVER);
  private static final Texts WORDS = new Texts(DemoAccounts.class.getPackageName() + ".accounts");

  private final Books books;
  private final DatasetArchive datasets;

  DemoAccounts(Books books, DatasetArchive datasets) {
    this.books = books;
    this.datasets = datasets;
  }

  void start(
      @Observes @Priority(AFTER_THE_BILLING_RUNS) StartupEvent event,
      @ConfigProperty(name = "ratedocket.demo") boolean wanted) {
    if (wanted) {
      QuarkusTransaction.requiringNew()
          .timeout(PATIENCE_SECONDS)
          .run(
              () -> {
                List<Posting> all = books.postings().of(null);
                if (all.stream().map(Posting::debtor).toList().equals(List.of("XAL", "XBL"))
                    && datasets.datasets().current(InterestRates.DATASET.id()).isEmpty()) {
                  fill((Invoice) all.get(0), (Invoice) all.get(1));
                }
              });
    }
  }

  private void fill(Invoice prompt, Invoice late) {
    LocalDate day = prompt.day();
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
    String flight = books.flights().page(prompt.run(), prompt.debtor(), 0, 1).get(0).reference();
    Invoice credit =
        new Credits(on(day.plusDays(9)))
            .issue(
                APPROVER, prompt.number(), Map.of("flight", flight, "reasons", word("cancelled")));
    pay(
        prompt,
        day.plusDays(21),
        Map.of(
            "amount",
            prompt.total().subtract(credit.total()).toPlainString(),
            "invoices",
            prompt.number()));
    pay(
        late,
        day.plusDays(36),
        Map.of("amount", "5000", "currency", "CHF", "exchangeRate", "0.94"));
    new InterestBilling(on(day.plusDays(40))).bill(APPROVER, late.regime());
  }

  private void pay(Invoice invoice, LocalDate day, Map<String, String> what) {
    Map<String, String> typed = new HashMap<>(what);
    typed.putAll(Map.of("debtor", invoice.debtor(), "paidOn", day.toString()));
    new Payments(on(day), new SpreadsheetImporter()).enter(ANALYST, invoice.regime(), typed);
  }

  private Books on(LocalDate day) {
    return books.at(Clock.fixed(day.atTime(10, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC));
  }

  private static String word(String key) {
    return Wording.ENGLISH.say(WORDS.text(key));
  }
}
