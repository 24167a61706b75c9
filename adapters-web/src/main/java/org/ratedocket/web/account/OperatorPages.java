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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.FileQuestions;
import org.ratedocket.application.account.FleetWeights;
import org.ratedocket.application.account.OperatorFilings;
import org.ratedocket.application.account.Operators;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** The register of operators, and their fleets. */
@Path("/operators")
public class OperatorPages {
  /** What an operator last declared under a regime, and whether it can declare there. */
  public record Fleet(Regime regime, List<Operator.Weight> weights, boolean declarable) {}

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance operators(
        List<Operator> operators, Paging paging, May may, boolean readsAccounts, String notice);

    static native TemplateInstance operator(
        Operator operator,
        String organisation,
        List<Fleet> fleets,
        List<Card> declarations,
        May may,
        boolean readsAccounts);
  }

  private final Visitor visitor;
  private final Operators operators;
  private final FleetWeights fleets;
  private final OperatorFilings filings;
  private final Books books;
  private final FileQuestions questions;

  OperatorPages(
      Visitor visitor,
      Operators operators,
      FleetWeights fleets,
      OperatorFilings filings,
      Books books,
      FileQuestions questions) {
    this.visitor = visitor;
    this.operators = operators;
    this.fleets = fleets;
    this.filings = filings;
    this.books = books;
    this.questions = questions;
  }

  @GET
  public Response list(
      @RestQuery @DefaultValue("1") String page,
      @RestQuery @DefaultValue("") String q,
      @RestQuery @Nullable String taken) {
    Caller caller = visitor.caller();
    List<Operator> found =
        operators.list(caller).stream()
            .filter(operator -> Paging.matches(operator.party(), q))
            .toList();
    Paging paging = Paging.of(page, found.size(), "/operators", q);
    String notice =
        taken == null
            ? ""
            : Pages.word(
                "operatorsLoaded", Parameters.number("taken", taken, 0, Integer.MAX_VALUE));
    return Pages.show(
        Templates.operators(
            paging.window().of(found), paging, May.of(caller), readsAccounts(caller), notice));
  }

  /** Codes are in capitals, so none is a word of a route. */
  @GET
  @Path("new")
  public Response addForm() {
    return adding(Map.of()).show(Complaints.NONE);
  }

  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response add(MultivaluedMap<String, String> form) {
    Map<String, String> typed = Asking.typed(Operators.TABLE, form);
    return Asking.after(
        () -> href(operators.save(visitor.caller(), typed, 0)), adding(typed)::show);
  }

  @GET
  @Path("import")
  public Response importForm() {
    return register().show();
  }

  @POST
  @Path("import")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response load(MultipartFormDataInput form) {
    return register()
        .take(
            form,
            questions,
            (file, choices) ->
                "/operators?taken=" + operators.load(visitor.caller(), file, choices).size());
  }

  @GET
  @Path("{code}")
  public Response operator(@RestPath String code) {
    Caller caller = visitor.caller();
    Operator operator = operators.get(caller, code);
    List<Regime> declarable = filings.declarable();
    return Pages.show(
        Templates.operator(
            operator,
            operators.organisationName(operator).orElse(""),
            books.regimes().stream()
                .map(
                    regime ->
                        new Fleet(
                            regime, operator.latest(regime.id()), declarable.contains(regime)))
                .filter(fleet -> fleet.declarable() || !fleet.weights().isEmpty())
                .toList(),
            filings.declarations(caller, operator).stream().map(Card::new).toList(),
            May.of(caller),
            readsAccounts(caller)));
  }

  @GET
  @Path("{code}/details")
  public Response amendForm(@RestPath String code) {
    Operator operator = operators.get(visitor.caller(), code);
    return amending(operator, AccountJson.texts(operator), operator.revision())
        .show(Complaints.NONE);
  }

  @POST
  @Path("{code}/details")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response amend(
      @RestPath String code,
      @RestQuery @Nullable String revision,
      MultivaluedMap<String, String> form) {
    Map<String, String> typed = new HashMap<>(Asking.typed(Operators.TABLE, form));
    typed.put("code", code);
    int seen = Parameters.number("revision", revision, 0, Integer.MAX_VALUE);
    return Asking.after(
        () -> href(operators.save(visitor.caller(), typed, seen)),
        amending(operators.get(visitor.caller(), code), typed, seen)::show);
  }

  @GET
  @Path("{code}/fleet")
  public Response fleetForm(@RestPath String code) {
    return fleetFile(code).show();
  }

  @POST
  @Path("{code}/fleet")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response fleet(@RestPath String code, MultipartFormDataInput form) {
    return fleetFile(code)
        .take(
            form,
            questions,
            (file, choices) -> href(fleets.load(visitor.caller(), code, file, choices)));
  }

  @POST
  @Path("{code}/declarations")
  public Response declare(@RestPath String code, @RestForm @DefaultValue("") String regime) {
    Opening.Started started = filings.declare(visitor.caller(), code, regime);
    return Pages.goTo(Card.href(started.filing().id()) + (started.isNew() ? "" : "?done=found"));
  }

  private Asking adding(Map<String, String> typed) {
    return new Asking(Pages.word("operatorAdd"), back(), "", "/operators", boxes(typed).toList());
  }

  private Asking amending(Operator operator, Map<String, String> typed, int revision) {
    return new Asking(
        Pages.word("operatorAmend"),
        back(operator),
        Pages.word("operatorAmendLead"),
        href(operator) + "/details?revision=" + revision,
        boxes(typed).filter(box -> !box.id().equals("code")).toList());
  }

  private Stream<Asking.Box> boxes(Map<String, String> typed) {
    List<Term.Option> organisations =
        operators.organisations(visitor.caller()).stream()
            .map(company -> new Term.Option(company.id(), company.name()))
            .toList();
    return Asking.boxes(Operators.TABLE, typed).stream()
        .map(box -> box.id().equals("organisation") ? box.among(organisations) : box);
  }

  private FileForm register() {
    Operators.requireKeeper(visitor.caller());
    return new FileForm(
        Pages.word("operatorImport"),
        back(),
        Pages.word("operatorImportLead"),
        "/operators/import",
        Operators.TABLE);
  }

  private FileForm fleetFile(String code) {
    Operators.requireKeeper(visitor.caller());
    Operator operator = operators.get(visitor.caller(), code);
    return new FileForm(
        Pages.word("operatorImportFleet"),
        back(operator),
        Pages.word("operatorImportFleetLead", books.regimes().stream().map(Regime::id).toList()),
        href(operator) + "/fleet",
        FleetWeights.TABLE);
  }

  private static boolean readsAccounts(Caller caller) {
    return caller.oversees() || caller.company().isPresent();
  }

  private static String href(Operator operator) {
    return "/operators/" + operator.code();
  }

  private static Link back() {
    return new Link(Pages.word("operatorList"), "/operators");
  }

  private static Link back(Operator operator) {
    return new Link(operator.party().name(), href(operator));
  }
}
