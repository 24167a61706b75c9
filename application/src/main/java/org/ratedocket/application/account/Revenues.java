package org.ratedocket.application.account;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Decision;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.regime.Regime;

/** What a year's flights brought in under a regime, and whose it is. */
public final class Revenues {
  /** Charges before VAT, less credit notes. A zone whose state is not named stands for itself. */
  public record OfState(String state, BigDecimal net, BigDecimal vat) {
    OfState plus(OfState other) {
      return new OfState(state, net.add(other.net), vat.add(other.vat));
    }
  }

  /** The same for the flights of one month. */
  public record OfMonth(YearMonth month, BigDecimal net) {}

  /** An entity's part, by its costs. */
  public record Share(String entity, BigDecimal costs, BigDecimal amount) {}

  /**
   * The revenue that was invoiced. Interest is no part of it.
   *
   * @param costBase the reference of the approved filing that gives the shares, if there is one
   */
  public record Revenue(
      Regime regime,
      Year year,
      List<OfMonth> months,
      List<OfState> states,
      @Nullable String costBase,
      List<Share> shares) {
    public BigDecimal net() {
      return Cents.sum(states, OfState::net);
    }
  }

  private final Books books;
  private final Archive archive;

  public Revenues(Books books, Archive archive) {
    this.books = books;
    this.archive = archive;
  }

  /** This year's, unless another is given. */
  public Revenue of(Caller caller, String regime, Optional<Year> wanted) {
    caller.require(Labels.text("verb.revenue"), Role.ANALYST, Role.APPROVER, Role.AUDITOR);
    Year year = wanted.orElseGet(() -> Year.from(books.today(regime)));
    Optional<PaymentTerms.Sharing> sharing = Optional.ofNullable(books.terms(regime).sharing());
    return books
        .transactions()
        .run(
            () -> {
              Revenue revenue = unshared(regime, year);
              return sharing
                  .flatMap(rule -> costBase(rule, year).map(base -> shared(revenue, rule, base)))
                  .orElse(revenue);
            });
  }

  /** A month at a time, since a year of all Europe's invoices is too much to hold. */
  private Revenue unshared(String regime, Year year) {
    Map<String, OfState> states = new TreeMap<>();
    List<OfMonth> months = new ArrayList<>();
    for (Month name : Month.values()) {
      YearMonth month = year.atMonth(name);
      List<OfState> parts =
          books.postings().ofMonth(regime, month).stream().flatMap(Revenues::parts).toList();
      parts.forEach(part -> states.merge(part.state(), part, OfState::plus));
      if (!parts.isEmpty()) {
        months.add(new OfMonth(month, Cents.sum(parts, OfState::net)));
      }
    }
    return new Revenue(
        books.regime(regime), year, months, List.copyOf(states.values()), null, List.of());
  }

  private static Stream<OfState> parts(Invoice document) {
    BigDecimal sign = BigDecimal.valueOf(document.effect().signum());
    return document.lines().stream()
        .filter(line -> !line.zone().isEmpty())
        .map(
            line ->
                new OfState(
                    line.state().isEmpty() ? line.zone() : line.state(),
                    line.net().multiply(sign),
                    line.vat().multiply(sign)));
  }

  private Optional<Decision> costBase(PaymentTerms.Sharing rule, Year year) {
    return archive
        .filings()
        .select(
            new Filings.Selection(
                null,
                null,
                rule.filingType(),
                Set.of(Status.APPROVED, Status.APPROVED_WITH_ADJUSTMENTS),
                null),
            Integer.MAX_VALUE - 1)
        .stream()
        .filter(filing -> filing.subject().period().year().equals(year) && filing.isInForce())
        .findFirst()
        .flatMap(filing -> archive.decisions().get(filing.id()))
        .map(Decisions.Sealed::decision);
  }

  private Revenue shared(Revenue revenue, PaymentTerms.Sharing rule, Decision base) {
    Allowance allowance = base.allowance();
    Report report =
        allowance != null
            ? allowance.report()
            : archive
                .versions()
                .get(base.filing(), base.version())
                .orElseThrow()
                .version()
                .report();
    List<Map<String, Report.Value>> rows =
        report.tables().stream()
            .filter(table -> table.name().equals(rule.costs()))
            .findFirst()
            .orElseThrow()
            .rows();
    List<BigDecimal> costs =
        rows.stream()
            .map(row -> new BigDecimal(requireNonNull(row.get("determinedCosts")).value()))
            .toList();
    List<BigDecimal> parts = Cents.share(revenue.net(), costs);
    return new Revenue(
        revenue.regime(),
        revenue.year(),
        revenue.months(),
        revenue.states(),
        base.reference(),
        IntStream.range(0, rows.size())
            .mapToObj(
                at ->
                    new Share(
                        requireNonNull(rows.get(at).get("entity")).value(),
                        costs.get(at),
                        parts.get(at)))
            .toList());
  }
}
