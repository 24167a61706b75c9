package org.ratedocket.web.account;

import static org.ratedocket.web.account.Screen.heads;
import static org.ratedocket.web.account.Screen.money;
import static org.ratedocket.web.account.Screen.to;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Revenues;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

@Path("/accounts")
public class AccountPages {
  private final Visitor visitor;
  private final Accounts accounts;
  private final Revenues revenues;

  AccountPages(Visitor visitor, Accounts accounts, Revenues revenues) {
    this.visitor = visitor;
    this.accounts = accounts;
    this.revenues = revenues;
  }

  static Screen section(String title) {
    return Screen.titled(title)
        .link(Pages.word("accountList"), "/accounts")
        .link(Pages.word("invoiceList"), "/invoices")
        .link(Pages.word("accountOverdue"), "/accounts/overdue")
        .link(Pages.word("operatorList"), "/operators");
  }

  @GET
  public Response list(@RestQuery @DefaultValue("1") String page) {
    Caller caller = visitor.caller();
    List<Accounts.Account> all = accounts.list(caller);
    Window window = InvoicePages.window(page, all.size());
    Screen screen =
        section(Pages.word("accountList"))
            .paged(
                Pages.word("accountBalances"),
                heads("accountDebtor", "accountRegime", "accountBalance", "accountOverdue"),
                window.of(all),
                account ->
                    List.of(
                        to(
                            account.debtor().name(),
                            Papers.account(account.regime().id(), account.debtor().code())),
                        account.regime().title(),
                        money(account.ledger().balance(), account.currency()),
                        money(account.overdue(), account.currency())),
                window,
                "/accounts")
            .orElse(Pages.word("invoiceNone"));
    if (caller.oversees()) {
      boolean clerk = caller.has(Role.ANALYST, Role.APPROVER);
      screen.table(
          Pages.word("accountByRegime"),
          clerk
              ? heads("accountRegime", "accountRevenue", "paymentList")
              : heads("accountRegime", "accountRevenue"),
          accounts.regimes(),
          regime ->
              List.<Object>of(
                      regime.title(),
                      to(Pages.word("accountRevenue"), "/accounts/" + regime.id() + "/revenue"),
                      to(Pages.word("paymentsAndInterest"), "/payments/new/" + regime.id()))
                  .subList(0, clerk ? 3 : 2));
    }
    return screen.show(Complaints.NONE);
  }

  @GET
  @Path("overdue")
  public Response overdue(@RestQuery @DefaultValue("1") String page) {
    List<Accounts.Overdue> all = accounts.overdue(visitor.caller());
    Window window = InvoicePages.window(page, all.size());
    return section(Pages.word("accountOverdue"))
        .paged(
            Pages.word("accountLongestFirst"),
            heads(
                "invoiceNumber",
                "accountDebtor",
                "invoiceDue",
                "accountDaysLate",
                "accountOpen",
                "accountUnbilledInterest"),
            window.of(all),
            AccountPages::late,
            window,
            "/accounts/overdue")
        .orElse(Pages.word("accountNoneOverdue"))
        .show(Complaints.NONE);
  }

  @GET
  @Path("{regime}/revenue")
  public Response revenue(@RestPath String regime, @RestQuery @Nullable String year) {
    Revenues.Revenue revenue = revenues.of(visitor.caller(), regime, AccountsApi.year(year));
    PaymentTerms terms = revenue.regime().paymentTerms().orElseThrow();
    String currency = terms.currency().symbol();
    Screen screen =
        Screen.titled(Pages.word("accountRevenueOf", revenue.year()))
            .link(Pages.word("accountList"), "/accounts");
    Stream.of(revenue.year().minusYears(1), revenue.year().plusYears(1))
        .forEach(
            other ->
                screen.link(other.toString(), "/accounts/" + regime + "/revenue?year=" + other));
    screen
        .fact(Pages.word("accountRegime"), revenue.regime().title())
        .fact(Pages.word("invoiceNet"), money(revenue.net(), currency).text())
        .fact(Pages.word("accountCostBase"), revenue.costBase())
        .table(
            Pages.word("accountByState"),
            heads("accountState", "invoiceNet", "invoiceVat"),
            revenue.states(),
            state ->
                List.of(state.state(), money(state.net(), currency), money(state.vat(), currency)))
        .table(
            Pages.word("accountByEntity"),
            heads("accountEntity", "accountCosts", "accountRevenue"),
            revenue.shares(),
            share ->
                List.of(
                    share.entity(),
                    money(share.costs(), currency),
                    money(share.amount(), currency)));
    screen.notes().add(Pages.word("accountRevenueIs"));
    Optional.ofNullable(terms.sharing())
        .ifPresent(
            rule ->
                screen
                    .notes()
                    .add(
                        Pages.word(
                            revenue.costBase() == null ? "accountNoCostBase" : "accountSharedUnder",
                            rule.citation())));
    return screen.show(Complaints.NONE);
  }

  @GET
  @Path("{regime}/{debtor}")
  public Response statement(@RestPath String regime, @RestPath String debtor) {
    Caller caller = visitor.caller();
    Screen screen =
        Papers.statement(accounts.get(caller, regime, debtor))
            .link(Pages.word("accountList"), "/accounts")
            .link(Pages.word("invoicePdf"), Papers.account(regime, debtor) + "/pdf");
    if (caller.has(Role.ANALYST, Role.APPROVER)) {
      screen.link(Pages.word("paymentEnter"), "/payments/new/" + regime + "?debtor=" + debtor);
    }
    return screen.show(Complaints.NONE);
  }

  @GET
  @Path("{regime}/{debtor}/pdf")
  public Response pdf(@RestPath String regime, @RestPath String debtor) {
    return Downloads.statement(accounts.get(visitor.caller(), regime, debtor));
  }

  private static List<Object> late(Accounts.Overdue late) {
    Invoice invoice = late.debt().invoice();
    Object interest =
        Optional.ofNullable(late.interest())
            .<Object>map(amount -> money(amount, invoice.currency()))
            .orElseGet(
                () ->
                    to(
                        Pages.word("accountNoRate"),
                        "/reference-data/" + InterestRates.DATASET.id()));
    return List.of(
        Papers.number(invoice),
        to(invoice.buyer().name(), Papers.account(invoice.regime(), invoice.debtor())),
        late.debt().due(),
        late.days(),
        money(late.debt().open(), invoice.currency()),
        interest);
  }
}
