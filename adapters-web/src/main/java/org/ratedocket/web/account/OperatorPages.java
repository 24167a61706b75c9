package org.ratedocket.web.account;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.account.Books;
import org.ratedocket.application.account.FleetWeights;
import org.ratedocket.application.account.Operators;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

@Path("/operators")
public class OperatorPages {
  private final Visitor visitor;
  private final Operators operators;
  private final FleetWeights fleets;
  private final Books books;

  OperatorPages(Visitor visitor, Operators operators, FleetWeights fleets, Books books) {
    this.books = books;
    this.fleets = fleets;
    this.visitor = visitor;
    this.operators = operators;
  }

  @GET
  public Response list(@RestQuery @DefaultValue("1") String page) {
    return register(page, Map.of()).show(Complaints.NONE);
  }

  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response add(MultivaluedMap<String, String> form) {
    Map<String, String> typed = Screen.typed(Operators.TABLE, form);
    return Screen.after(
        () -> "/operators/" + operators.save(visitor.caller(), typed, 0).code(),
        () -> register("1", typed));
  }

  @POST
  @Path("import")
  public Response load(@RestForm @Nullable FileUpload file) {
    return Screen.after(
        () -> {
          operators.load(visitor.caller(), received(file), Choices.NONE);
          return "/operators";
        },
        () -> register("1", Map.of()));
  }

  @GET
  @Path("{code}")
  public Response operator(@RestPath String code) {
    Operator operator = operators.get(visitor.caller(), code);
    return details(operator, AccountJson.texts(operator), operator.revision())
        .show(Complaints.NONE);
  }

  @POST
  @Path("{code}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response amend(
      @RestPath String code,
      @RestQuery @Nullable String revision,
      MultivaluedMap<String, String> form) {
    Map<String, String> typed = new HashMap<>(Screen.typed(Operators.TABLE, form));
    typed.put("code", code);
    int seen = Parameters.number("revision", revision, 0, Integer.MAX_VALUE);
    return Screen.after(
        () -> "/operators/" + operators.save(visitor.caller(), typed, seen).code(),
        () -> details(operators.get(visitor.caller(), code), typed, seen));
  }

  @POST
  @Path("{code}/fleet")
  public Response fleet(@RestPath String code, @RestForm @Nullable FileUpload file) {
    Operator operator = operators.get(visitor.caller(), code);
    return Screen.after(
        () ->
            "/operators/"
                + fleets.load(visitor.caller(), code, received(file), Choices.NONE).code(),
        () -> details(operator, AccountJson.texts(operator), operator.revision()));
  }

  static Upload received(@Nullable FileUpload file) {
    try {
      return Transfers.received(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Screen register(String page, Map<String, String> typed) {
    List<Operator> all = operators.list(visitor.caller());
    Window window = InvoicePages.window(page, all.size());
    Screen screen =
        Screen.titled(Pages.word("operatorList"))
            .paged(
                Pages.word("operatorByCode"),
                Stream.of("code", "name", "country", "vatNumber")
                    .map(OperatorPages::label)
                    .toList(),
                window.of(all),
                operator ->
                    List.of(
                        Screen.to(operator.code(), "/operators/" + operator.code()),
                        operator.party().name(),
                        Pages.WORDING.country(operator.party().country()),
                        operator.party().vatNumber()),
                window,
                "/operators")
            .orElse(Pages.word("operatorNone"));
    if (visitor.caller().has(Role.ADMIN)) {
      screen
          .forms()
          .add(Screen.Asking.of(Pages.word("operatorAdd"), "/operators", Operators.TABLE, typed));
      screen
          .forms()
          .add(
              Screen.Asking.file(
                  Pages.word("operatorImport"), "/operators/import", Operators.TABLE));
    }
    return screen;
  }

  private Screen details(Operator operator, Map<String, String> typed, int revision) {
    Screen screen =
        Screen.titled(operator.party().name()).link(Pages.word("operatorList"), "/operators");
    Operators.TABLE
        .columns()
        .forEach(
            column ->
                screen.fact(
                    Pages.say(column.label()), AccountJson.texts(operator).get(column.name())));
    if (visitor.caller().has(Role.ADMIN)) {
      Screen.Asking form =
          Screen.Asking.of(
              Pages.word("operatorAmend"),
              "/operators/" + operator.code() + "?revision=" + revision,
              Operators.TABLE,
              typed);
      screen
          .forms()
          .add(
              new Screen.Asking(
                  form.title(),
                  "",
                  form.action(),
                  form.boxes().stream().filter(box -> !box.id().equals("code")).toList(),
                  false));
      screen
          .forms()
          .add(
              Screen.Asking.file(
                  Pages.word("operatorImportFleet"),
                  "/operators/" + operator.code() + "/fleet",
                  FleetWeights.TABLE));
    }
    screen.table(
        Pages.say(FleetWeights.TABLE.label()),
        FleetWeights.TABLE.columns().stream().map(column -> Pages.say(column.label())).toList(),
        operator.fleet(),
        weight ->
            List.of(
                books.regime(weight.regime()).title(),
                weight.aircraftType(),
                weight.declaredOn(),
                Screen.money(weight.mtow(), Unit.TONNE.symbol()),
                weight.aircraft()));
    return screen;
  }

  private static String label(String column) {
    return Pages.say(Operators.TABLE.column(column).orElseThrow().label());
  }
}
