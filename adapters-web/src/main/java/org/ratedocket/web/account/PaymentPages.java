package org.ratedocket.web.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.FileQuestions;
import org.ratedocket.application.account.InterestBilling;
import org.ratedocket.application.account.Payments;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.PaymentTerms;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** Payments, entered, imported and reversed, and the billing of interest. */
@Path("/payments")
public class PaymentPages {
  private static final Set<String> OF_NATIONAL_CURRENCY = Set.of("currency", "exchangeRate");

  /** What a payment gave to one debt. */
  public record Settled(Invoice invoice, BigDecimal amount) {}

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance payment(
        Payment payment,
        Accounts.Account account,
        List<Settled> settled,
        BigDecimal unused,
        May may,
        String reasons,
        Complaints complaints);
  }

  private final Visitor visitor;
  private final Books books;
  private final Accounts accounts;
  private final Payments payments;
  private final InterestBilling interest;
  private final FileQuestions questions;

  PaymentPages(
      Visitor visitor,
      Books books,
      Accounts accounts,
      Payments payments,
      InterestBilling interest,
      FileQuestions questions) {
    this.visitor = visitor;
    this.books = books;
    this.accounts = accounts;
    this.payments = payments;
    this.interest = interest;
    this.questions = questions;
  }

  @GET
  @Path("new/{regime}")
  public Response form(@RestPath String regime, UriInfo uri) {
    return entry(regime, Asking.typed(Payments.TABLE, uri.getQueryParameters()))
        .show(Complaints.NONE);
  }

  @POST
  @Path("new/{regime}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response enter(@RestPath String regime, MultivaluedMap<String, String> form) {
    Map<String, String> typed = Asking.typed(Payments.TABLE, form);
    return Asking.after(
        () -> AccountTags.href(payments.enter(visitor.caller(), regime, typed)),
        entry(regime, typed)::show);
  }

  @GET
  @Path("new/{regime}/import")
  public Response importForm(@RestPath String regime) {
    return file(regime).show();
  }

  @POST
  @Path("new/{regime}/import")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response load(@RestPath String regime, MultipartFormDataInput form) {
    return file(regime)
        .take(
            form,
            questions,
            (file, choices) -> {
              Payments.Loaded loaded = payments.load(visitor.caller(), regime, file, choices);
              return "/accounts?entered=" + loaded.entered().size() + "&known=" + loaded.known();
            });
  }

  @GET
  @Path("new/{regime}/interest")
  public Response interestForm(@RestPath String regime) {
    try {
      InterestBilling.Preview due = interest.preview(visitor.caller(), regime);
      String currency = books.terms(regime).currency().symbol();
      return billing(
              regime,
              " "
                  + Pages.word(
                      "paymentInterestDue",
                      due.invoices(),
                      AccountTags.money(due.toBill(), currency),
                      AccountTags.money(due.toGiveBack(), currency)))
          .show(Complaints.NONE);
    } catch (Refusal noRate) {
      return billing(regime, "").show(Complaints.of(noRate));
    }
  }

  @POST
  @Path("new/{regime}/interest")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response billInterest(@RestPath String regime) {
    return Asking.after(
        () -> "/accounts?notes=" + interest.bill(visitor.caller(), regime).size(),
        billing(regime, "")::show);
  }

  @GET
  @Path("{number}")
  public Response payment(@RestPath String number) {
    return page(number, "", Complaints.NONE);
  }

  @POST
  @Path("{number}")
  public Response reverse(@RestPath String number, @RestForm @DefaultValue("") String reasons) {
    return Asking.after(
        () -> AccountTags.href(payments.reverse(visitor.caller(), number, reasons)),
        complaints -> page(number, reasons, complaints));
  }

  private Response page(String number, String reasons, Complaints complaints) {
    Caller caller = visitor.caller();
    Payment payment = accounts.payment(caller, number);
    Accounts.Account account = accounts.get(caller, payment.regime(), payment.debtor());
    List<Settled> settled =
        account.ledger().debts().stream()
            .flatMap(
                debt ->
                    debt.paid().stream()
                        .filter(part -> part.payment().equals(number))
                        .map(part -> new Settled(debt.invoice(), part.amount())))
            .toList();
    BigDecimal unused = payment.amount().subtract(Cents.sum(settled, Settled::amount));
    return Pages.show(
        complaints.status(),
        Templates.payment(payment, account, settled, unused, May.of(caller), reasons, complaints));
  }

  private Asking entry(String regime, Map<String, String> typed) {
    Payments.requireClerk(visitor.caller());
    PaymentTerms terms = books.terms(regime);
    return new Asking(
        Pages.word("paymentEnter"),
        back(),
        under(regime),
        "/payments/new/" + regime,
        Asking.boxes(Payments.TABLE, typed).stream()
            .filter(box -> terms.nationalCurrency() || !OF_NATIONAL_CURRENCY.contains(box.id()))
            .toList());
  }

  private FileForm file(String regime) {
    Payments.requireClerk(visitor.caller());
    return new FileForm(
        Pages.word("paymentImport"),
        back(),
        under(regime) + " " + Pages.word("paymentImportLead"),
        "/payments/new/" + regime + "/import",
        Payments.FILE);
  }

  private Asking billing(String regime, String outlook) {
    InterestBilling.requireApprover(visitor.caller());
    return new Asking(
        Pages.word("paymentBillInterest"),
        back(),
        under(regime) + " " + Pages.word("paymentBillInterestLead") + outlook,
        "/payments/new/" + regime + "/interest",
        List.of());
  }

  private String under(String regime) {
    return Pages.word(
        "paymentUnder", books.regime(regime).title(), books.terms(regime).currency().symbol());
  }

  private static Link back() {
    return new Link(Pages.word("accountList"), "/accounts");
  }
}
