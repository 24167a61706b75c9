package org.ratedocket.application.account;

import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.billing.BilledFlights;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Ledger;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.account.Posting;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.regime.Regime;

/** The ports through which accounts keep their state, and the steps that every use case shares. */
public record Books(
    Transactions transactions,
    OperatorStore operators,
    Postings postings,
    BilledFlights flights,
    Datasets datasets,
    Documents documents,
    History history,
    Catalogue catalogue,
    Creditor creditor,
    Announcer announcer,
    Clock clock) {
  /** The same books at another time. */
  public Books at(Clock other) {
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
        announcer,
        other);
  }

  /** Those that have terms of payment. */
  public List<Regime> regimes() {
    return catalogue.regimes().stream()
        .filter(regime -> regime.paymentTerms().isPresent())
        .toList();
  }

  public Regime regime(String id) {
    return regimes().stream()
        .filter(regime -> regime.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Labels.notFound("noSuchRegime"));
  }

  public PaymentTerms terms(String regime) {
    return regime(regime).paymentTerms().orElseThrow();
  }

  public LocalDate today(String regime) {
    return LocalDate.ofInstant(clock.instant(), terms(regime).zone());
  }

  /** Checked against the history, so that no posting can be changed, added or lost unnoticed. */
  Ledger ledger(String regime, String debtor) {
    // The history is read first: a posting that is made in between is then not missed, but extra.
    List<Event> events = history.read(stream(regime, debtor));
    List<Postings.Sealed> kept = postings.of(regime, debtor);
    if (kept.size() > events.size()) {
      events = history.read(stream(regime, debtor));
      events = events.subList(0, Math.min(events.size(), kept.size()));
    }
    if (!kept.stream()
        .map(Postings.Sealed::sha256)
        .toList()
        .equals(
            events.stream()
                .map(event -> event.act().details().getOrDefault("sha256", ""))
                .toList())) {
      throw new Tampered("The account of " + debtor);
    }
    return new Ledger(kept.stream().map(Postings.Sealed::posting).toList());
  }

  /** The caller holds the regime's lock. */
  String nextNumber(String regime, String mark) {
    String series = terms(regime).series() + mark + "-" + today(regime).getYear();
    return String.format(Locale.ROOT, "%s-%06d", series, postings.next(series));
  }

  String nextNumber(String regime, Invoice.Kind kind) {
    return nextNumber(
        regime,
        switch (kind) {
          case INVOICE -> "";
          case CREDIT_NOTE -> "C";
          case INTEREST_NOTE -> "I";
        });
  }

  Invoice.Conditions conditions(String regime, boolean contestable) {
    PaymentTerms terms = terms(regime);
    LocalDate today = today(regime);
    PaymentTerms.Claims claims = terms.claims();
    return new Invoice.Conditions(
        terms.dueOn().apply(today),
        contestable && claims != null ? claims.until(today) : null,
        Wording.ENGLISH.say(terms.citation()),
        creditor.bankAccount());
  }

  <P extends Posting> P post(P posting, String act, Caller caller, Map<String, String> more) {
    Map<String, String> details = new HashMap<>(more);
    details.put("number", posting.number());
    details.put("sha256", postings.add(posting));
    Role role =
        posting instanceof Payment && caller.has(Role.ANALYST) ? Role.ANALYST : Role.APPROVER;
    Act done = new Act(act, caller.person(), role, clock.instant(), details);
    history.append(stream(posting.regime(), posting.debtor()), done);
    keepBalance(posting);
    if (posting instanceof Invoice document) {
      operators
          .find(posting.debtor())
          .map(Operator::organisation)
          .filter(organisation -> !organisation.isEmpty())
          .ifPresent(
              organisation ->
                  announcer.issued(document, organisation, terms(posting.regime()).zone(), done));
    }
    return posting;
  }

  /** Only a credit note or a reversal reaches into the past, and so needs the ledger. */
  private void keepBalance(Posting posting) {
    String regime = posting.regime();
    String debtor = posting.debtor();
    if (posting instanceof Invoice debt && debt.kind() != Invoice.Kind.CREDIT_NOTE) {
      postings.keep(balance(regime, debtor).orElseGet(() -> Balance.opening(debt)).owing(debt));
    } else if (posting instanceof Payment payment && payment.reverses() == null) {
      Balance before = balance(regime, debtor).orElseThrow();
      postings.keep(before.paying(payment));
      if (before.bearsInterest(payment.day())) {
        postings.mark(regime, debtor, null);
      }
    } else {
      postings.keep(
          new Ledger(postings.of(regime, debtor).stream().map(Postings.Sealed::posting).toList())
              .summary());
      postings.mark(regime, debtor, null);
    }
  }

  /** Empty if the debtor has never been invoiced under the regime. */
  Optional<Balance> balance(String regime, String debtor) {
    return postings.balances(List.of(debtor)).stream()
        .filter(balance -> balance.regime().equals(regime))
        .findAny();
  }

  /** The current rows of a dataset; its version is noted for the event. */
  List<Map<String, Entry>> rows(String dataset, Map<String, String> details) {
    Optional<DatasetVersion> version = datasets.current(dataset);
    version.ifPresent(found -> details.put(dataset, Integer.toString(found.number())));
    return version.map(datasets::rows).orElse(List.of());
  }

  boolean isOwn(Caller caller, String debtor) {
    return caller.company().filter(company -> belongsTo(company, debtor)).isPresent();
  }

  boolean belongsTo(String organisation, String debtor) {
    return operators
        .find(printable(debtor))
        .filter(operator -> operator.belongsTo(organisation))
        .isPresent();
  }

  /** Not a note, and not another company's. */
  Optional<Invoice> invoiceTo(String organisation, String number) {
    return postings
        .find(printable(number))
        .filter(Invoice.class::isInstance)
        .map(Invoice.class::cast)
        .filter(
            invoice ->
                invoice.kind() == Invoice.Kind.INVOICE
                    && belongsTo(organisation, invoice.debtor()));
  }

  Debt debt(Invoice invoice) {
    return ledger(invoice.regime(), invoice.debtor())
        .debt(invoice.number())
        .orElseThrow(() -> Labels.conflict("creditOfCredit"));
  }

  /** Declines in the same words whether it is missing or only hidden from this caller. */
  <P extends Posting> P find(Caller caller, String number, Class<P> type) {
    return postings
        .find(printable(number))
        .filter(type::isInstance)
        .map(type::cast)
        .filter(posting -> caller.oversees() || isOwn(caller, posting.debtor()))
        .orElseThrow(
            () -> Labels.notFound(type == Payment.class ? "noSuchPayment" : "noSuchInvoice"));
  }

  static String printable(String text) {
    return text.replaceAll("\\p{C}", "?");
  }

  static String stream(String regime, String debtor) {
    return "account/" + regime + "/" + debtor;
  }
}
