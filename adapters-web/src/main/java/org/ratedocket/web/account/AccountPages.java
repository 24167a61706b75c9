package org.ratedocket.web.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Revenues;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Pages;

/** Balances, statements, the overdue list and the revenue. */
@Path("/accounts")
public class AccountPages {
  /** All accounts under one regime together. */
  public record Book(
      Regime regime, PaymentTerms terms, int accounts, BigDecimal balance, BigDecimal overdue) {}

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance balances(
        List<Accounts.Summary> accounts, Paging paging, List<Book> books, May may, String notice);

    static native TemplateInstance overdue(
        List<Accounts.Overdue> debts, Paging paging, String rates);

    static native TemplateInstance revenue(
        Revenues.Revenue revenue, PaymentTerms terms, String currency);

    static native TemplateInstance statement(Accounts.Account account, May may);
  }

  private final Visitor visitor;
  private final Accounts accounts;
  private final Revenues revenues;

  AccountPages(Visitor visitor, Accounts accounts, Revenues revenues) {
    this.visitor = visitor;
    this.accounts = accounts;
    this.revenues = revenues;
  }

  @GET
  public Response list(
      @RestQuery @DefaultValue("1") String page,
      @RestQuery @DefaultValue("") String q,
      @RestQuery @Nullable String entered,
      @RestQuery @Nullable String known,
      @RestQuery @Nullable String notes) {
    Caller caller = visitor.caller();
    List<Accounts.Summary> all = accounts.list(caller);
    List<Accounts.Summary> found =
        all.stream().filter(account -> Paging.matches(account.balance().debtor(), q)).toList();
    Paging paging = Paging.of(page, found.size(), "/accounts", q);
    List<Book> books =
        caller.oversees()
            ? accounts.regimes().stream().map(regime -> book(regime, all)).toList()
            : List.of();
    String notice =
        entered != null
            ? Pages.word("paymentsLoaded", count("entered", entered), count("known", known))
            : notes != null ? Pages.word("paymentInterestBilled", count("notes", notes)) : "";
    return Pages.show(
        Templates.balances(paging.window().of(found), paging, books, May.of(caller), notice));
  }

  @GET
  @Path("overdue")
  public Response overdue(
      @RestQuery @DefaultValue("1") String page, @RestQuery @DefaultValue("") String q) {
    List<Accounts.Late> found =
        accounts.overdue(visitor.caller()).stream()
            .filter(late -> Paging.matches(late.account().balance().debtor(), q))
            .toList();
    Paging paging = Paging.of(page, found.size(), "/accounts/overdue", q);
    return Pages.show(
        Templates.overdue(
            accounts.withInterest(visitor.caller(), paging.window().of(found)),
            paging,
            "/reference-data/" + InterestRates.DATASET.id()));
  }

  @GET
  @Path("{regime}/revenue")
  public Response revenue(@RestPath String regime, @RestQuery @Nullable String year) {
    Revenues.Revenue revenue = revenues.of(visitor.caller(), regime, AccountsApi.year(year));
    PaymentTerms terms = revenue.regime().paymentTerms().orElseThrow();
    return Pages.show(Templates.revenue(revenue, terms, terms.currency().symbol()));
  }

  @GET
  @Path("{regime}/{debtor}")
  public Response statement(@RestPath String regime, @RestPath String debtor) {
    Caller caller = visitor.caller();
    return Pages.show(Templates.statement(accounts.get(caller, regime, debtor), May.of(caller)));
  }

  @GET
  @Path("{regime}/{debtor}/pdf")
  public Response pdf(@RestPath String regime, @RestPath String debtor) {
    return Downloads.statement(accounts.get(visitor.caller(), regime, debtor));
  }

  private static Book book(Regime regime, List<Accounts.Summary> all) {
    List<Accounts.Summary> under =
        all.stream().filter(account -> account.regime().id().equals(regime.id())).toList();
    return new Book(
        regime,
        regime.paymentTerms().orElseThrow(),
        under.size(),
        Cents.sum(under, account -> account.balance().amount()),
        Cents.sum(under, Accounts.Summary::overdue));
  }

  private static int count(String name, @Nullable String text) {
    return Parameters.number(name, text, 0, Integer.MAX_VALUE);
  }
}
