package org.ratedocket.application.account;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.Supplier;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Follower;
import org.ratedocket.domain.account.Claim;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.Grounds;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Refusal;

/** Lets a claim start only on the company's own invoice, and credits what is upheld. */
public final class ClaimCredits implements Follower {
  private static final Place MATTER = Place.of("matter");

  private final Books books;
  private final Supplier<Archive> archive;

  /** The archive holds its followers, so it can be had only later. */
  public ClaimCredits(Books books, Supplier<Archive> archive) {
    this.books = books;
    this.archive = archive;
  }

  @Override
  public void follow(Occurrence occurrence) {
    if (!Claim.is(occurrence.type())) {
      return;
    }
    Books then = books.at(Clock.fixed(occurrence.event().act().at(), ZoneOffset.UTC));
    if (occurrence.action() == Action.START) {
      admit(then, occurrence.filing().subject());
    } else if (occurrence.action() == Action.DECIDE && occurrence.filing().status().isApproved()) {
      credit(then, occurrence);
    }
  }

  private static void admit(Books books, Subject claim) {
    String number = Claim.invoice(claim.matter());
    Invoice invoice =
        books
            .invoiceTo(claim.organisation(), number)
            .filter(found -> found.regime().equals(books.catalogue().regimeOf(claim).id()))
            .orElseThrow(() -> new Refusal(MATTER, Labels.text("notOwnInvoice", number)));
    if (!invoice.month().equals(YearMonth.from(claim.period().start()))) {
      throw new Refusal(Place.of("period"), Labels.text("otherMonth", number, invoice.month()));
    }
    PaymentTerms.Claims limit = books.terms(invoice.regime()).claims();
    if (limit != null && !invoice.canBeContested(books.today(invoice.regime()))) {
      throw new Refusal(
          MATTER,
          Claim.tooLate(
              number, requireNonNull(invoice.conditions().claimsUntil()), limit.citation()));
    }
  }

  /** By the account as it is now: the claim's own figures may be out of date, or adjusted. */
  private void credit(Books books, Occurrence decided) {
    Filing filing = decided.filing();
    Precedent allowed = archive.get().precedent(filing);
    Credits credits = new Credits(books);
    Debt debt =
        credits.lock(
            books.find(decided.caller(), Claim.invoice(filing.subject().matter()), Invoice.class));
    Credits.Content content;
    try {
      content =
          credits.ofFlights(
              debt,
              Claim.items(allowed.entries()).stream()
                  .map(item -> new Credits.Asked(item.flight(), item.day(), item.amount(), MATTER))
                  .toList());
    } catch (Refusal refusal) {
      throw Labels.conflict("cannotBeCredited", refusal.faults().get(0).cause());
    }
    credits.post(
        decided.caller(),
        debt,
        content,
        Grounds.ofClaim(allowed.reference()),
        Map.of("claim", allowed.reference()));
  }
}
