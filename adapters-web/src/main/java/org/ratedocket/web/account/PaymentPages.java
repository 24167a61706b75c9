package org.ratedocket.web.account;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.InterestBilling;
import org.ratedocket.application.account.Payments;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

@Path("/payments")
public class PaymentPages {
  private final Visitor visitor;
  private final Books books;
  private final Accounts accounts;
  private final Payments payments;
  private final InterestBilling interest;

  PaymentPages(
      Visitor visitor,
      Books books,
      Accounts accounts,
      Payments payments,
      InterestBilling interest) {
    this.visitor = visitor;
    this.books = books;
    this.accounts = accounts;
    this.payments = payments;
    this.interest = interest;
  }

  @GET
  @Path("new/{regime}")
  public Response form(
      @RestPath String regime,
      @RestQuery @DefaultValue("") String debtor,
      @RestQuery @Nullable String entered,
      @RestQuery @Nullable String known,
      @RestQuery @Nullable String notes) {
    Screen screen = forms(regime, Map.of("debtor", debtor));
    if (entered != null) {
      screen
          .notes()
          .add(Pages.word("paymentsLoaded", count("entered", entered), count("known", known)));
    } else if (notes != null) {
      screen.notes().add(Pages.word("paymentInterestBilled", count("notes", notes)));
    }
    return screen.show(Complaints.NONE);
  }

  @POST
  @Path("new/{regime}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response enter(@RestPath String regime, MultivaluedMap<String, String> form) {
    Map<String, String> typed = Screen.typed(Payments.TABLE, form);
    return Screen.after(
        () -> "/payments/" + payments.enter(visitor.caller(), regime, typed).number(),
        () -> forms(regime, typed));
  }

  @POST
  @Path("new/{regime}/import")
  public Response load(@RestPath String regime, @RestForm @Nullable FileUpload file) {
    return Screen.after(
        () -> {
          Payments.Loaded loaded =
              payments.load(visitor.caller(), regime, OperatorPages.received(file), Choices.NONE);
          return "/payments/new/"
              + regime
              + "?entered="
              + loaded.entered().size()
              + "&known="
              + loaded.known();
        },
        () -> forms(regime, Map.of()));
  }

  @POST
  @Path("new/{regime}/interest")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response billInterest(@RestPath String regime) {
    return Screen.after(
        () ->
            "/payments/new/" + regime + "?notes=" + interest.bill(visitor.caller(), regime).size(),
        () -> forms(regime, Map.of()));
  }

  @GET
  @Path("{number}")
  public Response payment(@RestPath String number) {
    return shown(number, "").show(Complaints.NONE);
  }

  @POST
  @Path("{number}")
  public Response reverse(@RestPath String number, @RestForm @DefaultValue("") String reasons) {
    return Screen.after(
        () -> "/payments/" + payments.reverse(visitor.caller(), number, reasons).number(),
        () -> shown(number, reasons));
  }

  private Screen shown(String number, String reasons) {
    Caller caller = visitor.caller();
    Payment payment = accounts.payment(caller, number);
    Accounts.Account account = accounts.get(caller, payment.regime(), payment.debtor());
    List<List<Object>> parts = new ArrayList<>();
    account
        .ledger()
        .debts()
        .forEach(
            debt ->
                debt.paid().stream()
                    .filter(part -> part.payment().equals(number))
                    .forEach(
                        part ->
                            parts.add(
                                List.of(
                                    Papers.number(debt.invoice()),
                                    Papers.what(debt.invoice()),
                                    Screen.money(part.amount(), account.currency())))));
    Screen screen =
        Screen.titled(Pages.word("paymentNumbered", number))
            .link(
                Pages.word("accountStatement"), Papers.account(payment.regime(), payment.debtor()))
            .fact(Pages.word("accountDebtor"), account.debtor().name())
            .fact(Pages.word("invoiceItem"), Papers.what(payment))
            .fact(Pages.word("invoiceDate"), payment.day())
            .fact(
                Pages.word("accountAmount"),
                Screen.money(payment.amount(), account.currency()).text())
            .fact(Pages.word("paymentBankReference"), payment.bankReference())
            .table(
                Pages.word("paymentWentTo"),
                Screen.heads("invoiceNumber", "invoiceItem", "accountAmount"),
                parts,
                row -> row);
    if (!account.ledger().stands(payment)) {
      screen.notes().add(Pages.word("paymentReversed"));
    } else if (caller.has(Role.ANALYST, Role.APPROVER)) {
      screen
          .forms()
          .add(
              new Screen.Asking(
                  Pages.word("paymentReverse"),
                  "",
                  "/payments/" + number,
                  List.of(
                      new Screen.Box(
                          "reasons",
                          Pages.word("invoiceReasons"),
                          Pages.word("paymentReverseHint"),
                          "lines",
                          reasons)),
                  false));
    }
    return screen;
  }

  private Screen forms(String regime, Map<String, String> typed) {
    Payments.requireClerk(visitor.caller());
    String here = "/payments/new/" + regime;
    PaymentTerms terms = books.terms(regime);
    Screen screen =
        AccountPages.section(Pages.word("paymentsAndInterest"))
            .fact(Pages.word("accountRegime"), books.regime(regime).title())
            .fact(Pages.word("accountCurrency"), terms.currency().symbol());
    screen.forms().add(Screen.Asking.of(Pages.word("paymentEnter"), here, Payments.TABLE, typed));
    screen
        .forms()
        .add(Screen.Asking.file(Pages.word("paymentImport"), here + "/import", Payments.TABLE));
    if (terms.interest() != null && visitor.caller().has(Role.APPROVER)) {
      screen
          .forms()
          .add(
              new Screen.Asking(
                  Pages.word("paymentBillInterest"),
                  Pages.word("paymentBillInterestLead"),
                  here + "/interest",
                  List.of(),
                  false));
    }
    return screen;
  }

  private static int count(String name, @Nullable String text) {
    return Parameters.number(name, text, 0, Integer.MAX_VALUE);
  }
}
