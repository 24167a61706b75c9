package org.ratedocket.web.billing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.billing.HeldFlights;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.application.billing.RunFlights;
import org.ratedocket.application.billing.RunStarts;
import org.ratedocket.application.billing.RunViews;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.wording.Notation;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Choice;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.Calculation;
import org.ratedocket.web.report.CalculationPages;
import org.ratedocket.web.report.OpenStep;

/** The flights of a run, and each one's own page. */
@Path("/billing-runs")
public class FlightPages {
  /** A column of one flight: its value for people, and as a form would hold it. */
  public record Value(
      String name,
      String label,
      String hint,
      String shown,
      String text,
      List<Term.Option> options) {}

  /**
   * All that a flight's page shows.
   *
   * @param charges the figures that it owes, each opened into its formula
   * @param staff whether the caller may also see its run
   */
  public record Shown(
      RunViews.Opened opened,
      List<Value> values,
      @Nullable Calculation calculation,
      List<OpenStep> charges,
      List<RouteMap> maps,
      boolean staff,
      boolean mayCorrect) {}

  @CheckedTemplate(basePath = "billing")
  static class Templates {
    static native TemplateInstance flights(
        RunViews.Listed of,
        List<RunFlight> flights,
        RunFlights.Filter filter,
        @Nullable String cause,
        List<Term.Option> states,
        String state,
        String query,
        @Nullable String next);

    static native TemplateInstance flight(
        Shown shown, Run run, RunFlight flight, String reasons, Complaints complaints);
  }

  private final Visitor visitor;
  private final RunViews views;
  private final HeldFlights held;

  FlightPages(Visitor visitor, RunViews views, HeldFlights held) {
    this.visitor = visitor;
    this.views = views;
    this.held = held;
  }

  @GET
  @Path("{id}/flights")
  public Response flights(
      @RestPath UUID id, @RestQuery @DefaultValue("") String state, UriInfo uri) {
    Caller caller = visitor.caller();
    RunFlights.Filter filter = FlightQueries.filter(uri);
    List<RunFlight> found =
        views.flights(caller, id, filter, FlightQueries.after(uri, 0), Window.SIZE + 1);
    List<Term.Option> states =
        Stream.concat(
                Stream.of(new Term.Option("", Pages.word("runAnyState"))),
                Stream.of(RunFlight.State.values())
                    .map(each -> new Term.Option(Codes.of(each), Pages.say(each.label()))))
            .toList();
    return Pages.show(
        Templates.flights(
            views.glance(caller, id),
            FlightQueries.page(found),
            filter,
            Optional.ofNullable(filter.cause()).map(views::inWords).orElse(null),
            states,
            state,
            requireNonNullElse(uri.getRequestUri().getRawQuery(), ""),
            FlightQueries.next(uri, found, flight -> flight.given().number())));
  }

  @GET
  @Path("{id}/flights.csv")
  public Response csv(@RestPath UUID id, UriInfo uri) {
    return FlightQueries.csv(views, visitor.caller(), id, FlightQueries.filter(uri));
  }

  @GET
  @Path("{id}/flights/{row}")
  public Response flight(@RestPath UUID id, @RestPath int row) {
    return page(id, row, Map.of(), "", Complaints.NONE);
  }

  @POST
  @Path("{id}/flights/{row}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response correct(
      @RestPath UUID id, @RestPath int row, MultivaluedMap<String, String> form) {
    Caller caller = visitor.caller();
    Notation notation = Notation.of(form.getFirst("notation"));
    Map<String, String> typed =
        views.glance(caller, id).billing().file().columns().stream()
            .filter(column -> form.containsKey(column.name()))
            .collect(
                Collectors.toMap(
                    Field::name,
                    column -> notation.stored(column.kind(), form.getFirst(column.name()))));
    String reasons = requireNonNullElse(form.getFirst("reasons"), "");
    try {
      held.correct(caller, id, row, typed, reasons);
      return Pages.goTo(href(id, row));
    } catch (Refusal refusal) {
      return page(id, row, typed, reasons, Complaints.of(refusal));
    } catch (Declined declined) {
      return page(id, row, typed, reasons, Complaints.of(declined, null));
    }
  }

  @Path("{id}/flights/{row}/calculation")
  public CalculationPages parts(@RestPath UUID id, @RestPath int row) {
    return new CalculationPages(
        calculation(views.flight(visitor.caller(), id, row)).orElseThrow(NotFoundException::new));
  }

  private Response page(
      UUID id, int row, Map<String, String> typed, String reasons, Complaints complaints) {
    Caller caller = visitor.caller();
    RunViews.Opened opened = views.flight(caller, id, row);
    Run run = opened.of().run();
    Billing billing = opened.of().billing();
    RunFlight flight = opened.flight();
    Optional<Calculation> calculation = calculation(opened);
    Shown shown =
        new Shown(
            opened,
            billing.file().columns().stream()
                .map(column -> value(column, flight.given(), typed))
                .toList(),
            calculation.orElse(null),
            calculation.map(found -> charges(found, billing)).orElse(List.of()),
            calculation
                .map(found -> RouteMap.of(billing.calculator(), found.entries(), 1))
                .orElse(List.of()),
            caller.oversees(),
            RunStarts.allows(caller)
                && flight.state() == RunFlight.State.HELD
                && run.status() == Run.Status.READY);
    return Pages.show(
        complaints.status(), Templates.flight(shown, run, flight, reasons, complaints));
  }

  private static Optional<Calculation> calculation(RunViews.Opened opened) {
    String href = href(opened.of().run().id(), opened.flight().given().number());
    return Optional.ofNullable(opened.explained())
        .map(
            explained ->
                new Calculation(
                    href + "/calculation",
                    new Link(Pages.word("runFlightNamed", opened.flight().reference()), href),
                    opened.of().billing().calculator().form(),
                    explained.entries(),
                    explained.report()));
  }

  /** The amounts of the most detailed table that has charges: by zone, or else the flight's own. */
  private static List<OpenStep> charges(Calculation calculation, Billing billing) {
    return calculation.report().tables().stream()
        .map(Report.ResultTable::rows)
        .filter(rows -> rows.stream().anyMatch(row -> row.containsKey("charge")))
        .reduce((coarser, finer) -> finer)
        .orElse(List.of())
        .stream()
        .flatMap(row -> row.values().stream())
        .filter(
            value ->
                value.unit().equals(billing.currency().symbol())
                    && !value.name().equals("unitRate"))
        .map(value -> OpenStep.brief(calculation, requireNonNull(value.step())))
        .toList();
  }

  private static Value value(Field<?> column, FlightRow flight, Map<String, String> typed) {
    String given = flight.text(column.name());
    String text = Notation.current().typed(column.kind(), typed.getOrDefault(column.name(), given));
    Map<String, String> options = new LinkedHashMap<>(Map.of("", Pages.word("runNoValue")));
    if (column.kind() instanceof Choice<?> choice) {
      choice.codes().forEach(code -> options.put(code, Pages.say(choice.label(code))));
    } else if (column.kind() instanceof Kind.Flag) {
      List.of("true", "false").forEach(code -> options.put(code, Pages.say(column.shown(code))));
    }
    boolean listed = options.size() > 1;
    // What the file had stays on offer, so that saving the form does not drop it unseen.
    options.putIfAbsent(text, text);
    return new Value(
        column.name(),
        Pages.say(column.label()),
        Wording.READER.find(column.label().part("help")).orElse(""),
        given.isEmpty() ? "" : Pages.say(column.shown(given)),
        text,
        listed
            ? options.entrySet().stream()
                .map(option -> new Term.Option(option.getKey(), option.getValue()))
                .toList()
            : List.of());
  }

  private static String href(UUID run, int row) {
    return RunPages.href(run) + "/flights/" + row;
  }
}
