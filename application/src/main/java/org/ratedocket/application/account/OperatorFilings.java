package org.ratedocket.application.account;

import java.math.BigDecimal;
import java.time.Year;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.Drafting;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.application.filing.Seen;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Claim;
import org.ratedocket.domain.account.FleetDeclaration;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.regime.Regime;

/** Starts claims and fleet declarations. Having the operator gives the right, with no enrolment. */
public final class OperatorFilings {
  private final Books books;
  private final Archive archive;
  private final Opening opening;
  private final Docket docket;
  private final Drafting drafting;
  private final Lists lists;

  public OperatorFilings(Books books, Archive archive) {
    this.books = books;
    this.archive = archive;
    this.opening = new Opening(archive, books.catalogue(), books.clock());
    this.docket = new Docket(archive, books.catalogue(), books.clock());
    this.drafting = new Drafting(archive, books.catalogue(), books.clock());
    this.lists = new Lists(archive, books.catalogue(), books.clock());
  }

  /**
   * Puts the flights in these rows, each for all that is left of its charge, into the draft of a
   * claim on the invoice. It starts one if there is none.
   */
  public Opening.Started claim(Caller caller, String number, Collection<Integer> rows) {
    caller.require(Labels.text("verb.claim"), Role.FILER);
    return books
        .transactions()
        .run(
            () -> {
              Invoice invoice = books.find(caller, number, Invoice.class);
              Opening.Started started =
                  opening.byRight(
                      caller, claimType(invoice), invoice.month().toString(), matter(invoice));
              Map<Integer, List<BigDecimal>> credits = books.debt(invoice).creditsByFlight();
              List<Claim.Item> items =
                  rows.stream()
                      .map(
                          row ->
                              books
                                  .flights()
                                  .atRow(invoice.run(), invoice.debtor(), row)
                                  .orElseThrow(() -> Labels.notFound("noSuchFlight")))
                      .map(flight -> item(flight, credits.getOrDefault(flight.row(), List.of())))
                      .toList();
              return items.isEmpty()
                  ? started
                  : filled(
                      caller,
                      started,
                      Claim.adding(
                          docket.draft(caller, started.filing().id()).draft().entries(), items));
            });
  }

  /** For this year. A new draft begins with the fleet as it was last declared. */
  public Opening.Started declare(Caller caller, String code, String regime) {
    caller.require(Labels.text("verb.declare"), Role.FILER);
    return books
        .transactions()
        .run(
            () -> {
              if (!books.isOwn(caller, code)) {
                throw Labels.notFound("noSuchOperator");
              }
              FilingType type =
                  declarationType(books.regime(regime))
                      .orElseThrow(() -> Labels.conflict("noDeclarations"));
              Opening.Started started =
                  opening.byRight(caller, type, Year.from(books.today(regime)).toString(), code);
              List<Operator.Weight> last =
                  books.operators().find(code).orElseThrow().latest(regime);
              return started.isNew() && !last.isEmpty()
                  ? filled(caller, started, FleetDeclaration.of(last))
                  : started;
            });
  }

  /** The regimes that are on and take fleet declarations. */
  public List<Regime> declarable() {
    return archive.switchboard().on().regimes().stream()
        .filter(regime -> declarationType(regime).isPresent())
        .toList();
  }

  /** The claims on the invoice that the caller may see, the latest first. */
  public List<FilingView> claims(Caller caller, Invoice invoice) {
    return seen(caller, () -> claimsOn(invoice));
  }

  /** The operator's fleet declarations that the caller may see. */
  public List<FilingView> declarations(Caller caller, Operator operator) {
    return seen(
        caller,
        () ->
            books.regimes().stream()
                .flatMap(regime -> declarationType(regime).stream())
                .flatMap(type -> filings(operator.organisation(), type))
                .filter(filing -> filing.subject().matter().equals(operator.code())));
  }

  private List<FilingView> seen(Caller caller, Supplier<Stream<Filing>> filings) {
    return books
        .transactions()
        .run(
            () ->
                lists.views(
                    caller,
                    filings.get().filter(filing -> filing.status() != Status.DISCARDED).toList()));
  }

  private Stream<Filing> claimsOn(Invoice invoice) {
    return books.operators().find(invoice.debtor()).stream()
        .flatMap(operator -> filings(operator.organisation(), claimType(invoice)))
        .filter(filing -> Claim.invoice(filing.subject().matter()).equals(invoice.number()));
  }

  private Stream<Filing> filings(String organisation, FilingType type) {
    return archive
        .filings()
        .select(
            new Filings.Selection(organisation, organisation, type.id(), Set.of(), null),
            Integer.MAX_VALUE)
        .stream();
  }

  /** A claim that is pending must not keep another from being made in time. */
  private String matter(Invoice invoice) {
    Set<String> pending =
        claimsOn(invoice)
            .filter(filing -> filing.status().isLive() && filing.status() != Status.DRAFT)
            .map(filing -> filing.subject().matter())
            .collect(Collectors.toSet());
    return Stream.iterate(1, number -> number + 1)
        .map(number -> Claim.matter(invoice.number(), number))
        .filter(matter -> !pending.contains(matter))
        .findFirst()
        .orElseThrow();
  }

  private Opening.Started filled(Caller caller, Opening.Started started, Entries entries) {
    FilingView draft = started.filing();
    return new Opening.Started(
        drafting.save(
            caller,
            new Seen(draft.id(), draft.filing().revision()),
            new Drafting.Edit(entries, Set.of())),
        started.isNew());
  }

  private FilingType claimType(Invoice invoice) {
    return books.regime(invoice.regime()).filingTypes().stream()
        .filter(Claim::is)
        .findFirst()
        .orElseThrow();
  }

  private static Optional<FilingType> declarationType(Regime regime) {
    return regime.filingTypes().stream().filter(FleetDeclaration::is).findFirst();
  }

  private static Claim.Item item(BilledFlight flight, List<BigDecimal> credits) {
    return new Claim.Item(
        flight.reference(),
        flight.day(),
        flight.amount().subtract(Cents.sum(credits, amount -> amount)));
  }
}
