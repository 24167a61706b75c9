package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.Config;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.ClaimCredits;
import org.ratedocket.application.account.Creditor;
import org.ratedocket.application.account.Credits;
import org.ratedocket.application.account.DeclaredFleets;
import org.ratedocket.application.account.FileQuestions;
import org.ratedocket.application.account.FleetWeights;
import org.ratedocket.application.account.InterestBilling;
import org.ratedocket.application.account.Invoicing;
import org.ratedocket.application.account.OperatorFilings;
import org.ratedocket.application.account.OperatorStore;
import org.ratedocket.application.account.Operators;
import org.ratedocket.application.account.OwnInvoices;
import org.ratedocket.application.account.Payments;
import org.ratedocket.application.account.Postings;
import org.ratedocket.application.account.Revenues;
import org.ratedocket.application.billing.BilledFlights;
import org.ratedocket.application.billing.Translations;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Follower;
import org.ratedocket.application.filing.InvoiceRecords;
import org.ratedocket.application.history.History;
import org.ratedocket.application.notice.Notifier;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.account.Party;
import org.ratedocket.imports.SpreadsheetImporter;
import org.ratedocket.web.letter.Letterhead;

/** Operators, invoices and accounts. */
@Singleton
class AccountWiring {
  @Produces
  @Singleton
  Creditor creditor(Letterhead letterhead, Config config) {
    UnaryOperator<String> set =
        name ->
            config
                .getOptionalValue("ratedocket.authority." + name, String.class)
                .orElse("")
                .strip();
    String vatNumber = set.apply("vat-number");
    boolean demo = config.getValue("ratedocket.demo", Boolean.class);
    String bankAccount = set.apply("bank-account");
    return new Creditor(
        new Party(
            "",
            letterhead.authority(),
            set.apply("address"),
            set.apply("country"),
            demo && vatNumber.isEmpty() ? "BE0000000000" : vatNumber),
        demo && bankAccount.isEmpty() ? "BE00 0000 0000 0000" : bankAccount);
  }

  @Produces
  @Singleton
  Books books(
      Transactions transactions,
      OperatorStore operators,
      Postings postings,
      BilledFlights flights,
      Datasets datasets,
      Documents documents,
      History history,
      Catalogue catalogue,
      Creditor creditor,
      Notifier notifier,
      Clock clock) {
    return new Books(
        transactions,
        operators,
        postings,
        flights,
        datasets,
        documents,
        history,
        catalogue,
        creditor,
        notifier::issued,
        clock);
  }

  @Produces
  @Singleton
  Operators operators(Books books, Organisations organisations) {
    return new Operators(books, organisations, new SpreadsheetImporter());
  }

  @Produces
  @Singleton
  Invoicing invoicing(Books books) {
    return new Invoicing(books);
  }

  @Produces
  @Singleton
  Accounts accounts(Books books, Translations translations) {
    return new Accounts(books, translations);
  }

  @Produces
  @Singleton
  Payments payments(Books books) {
    return new Payments(books, new SpreadsheetImporter());
  }

  @Produces
  @Singleton
  Credits credits(Books books) {
    return new Credits(books);
  }

  @Produces
  @Singleton
  InterestBilling interestBilling(Books books) {
    return new InterestBilling(books);
  }

  @Produces
  @Singleton
  Revenues revenues(Books books, Archive archive) {
    return new Revenues(books, archive);
  }

  @Produces
  @Singleton
  FleetWeights fleetWeights(Books books) {
    return new FleetWeights(books, new SpreadsheetImporter());
  }

  @Produces
  @Singleton
  InvoiceRecords invoiceRecords(Books books) {
    return new OwnInvoices(books);
  }

  @Produces
  @Singleton
  OperatorFilings operatorFilings(Books books, Archive archive) {
    return new OperatorFilings(books, archive);
  }

  @Produces
  @Singleton
  Follower claimCredits(Books books, Provider<Archive> archive) {
    return new ClaimCredits(books, archive::get);
  }

  @Produces
  @Singleton
  Follower declaredFleets(Books books, Provider<Archive> archive) {
    return new DeclaredFleets(books, archive::get);
  }

  @Produces
  @Singleton
  FileQuestions fileQuestions() {
    return new FileQuestions(new SpreadsheetImporter());
  }
}
