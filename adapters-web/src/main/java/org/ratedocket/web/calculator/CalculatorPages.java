package org.ratedocket.web.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Description;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.web.billing.RouteMap;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.report.Calculation;
import org.ratedocket.web.report.CalculationPages;

@Path("/calculators")
public class CalculatorPages {
  /** A regime with its calculators. */
  public record Shelf(String country, String title, String purpose, List<Description> calculators) {
    /** Each reading once, with the first calculator that takes it. */
    public List<Registered> readings() {
      Map<String, Registered> byId = new LinkedHashMap<>();
      calculators.forEach(
          calculator ->
              calculator
                  .readings()
                  .forEach(
                      reading ->
                          byId.putIfAbsent(
                              reading.id(),
                              new Registered(reading, calculator.alternativeTo(reading)))));
      return List.copyOf(byId.values());
    }
  }

  /** A reading, and the input that chooses another if there is one. */
  public record Registered(Report.TakenReading reading, @Nullable Term alternative) {}

  @CheckedTemplate(basePath = "calculator")
  static class Templates {
    static native TemplateInstance list(List<Shelf> shelves);

    static native TemplateInstance register(List<Shelf> shelves);

    static native TemplateInstance reference(Description calculator);

    static native TemplateInstance example(
        Description calculator, Calculation calculation, List<RouteMap> maps);
  }

  private static final int MOST_MAPS = 3;

  private final Catalogue catalogue;

  CalculatorPages(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  @GET
  public Response list() {
    return Pages.show(Templates.list(shelves()));
  }

  @GET
  @Path("readings")
  public Response register() {
    return Pages.show(Templates.register(shelves()));
  }

  @GET
  @Path("{id}")
  public Response example(@RestPath String id) {
    Calculator calculator = calculator(id);
    Calculation calculation = calculation(id);
    List<RouteMap> maps = RouteMap.of(calculator, calculation.entries(), MOST_MAPS);
    return Pages.show(
        Templates.example(Description.of(calculator, Pages.WORDING), calculation, maps));
  }

  @GET
  @Path("{id}/reference")
  public Response reference(@RestPath String id) {
    return Pages.show(Templates.reference(Description.of(calculator(id), Pages.WORDING)));
  }

  @Path("{id}/example")
  public CalculationPages parts(@RestPath String id) {
    return new CalculationPages(calculation(id));
  }

  private Calculation calculation(String id) {
    Calculator calculator = calculator(id);
    Entries entries = CalculationRequest.example(calculator, catalogue).entries();
    Report report = Reporter.explained(calculator.calculate(entries), Pages.WORDING);
    String home = "/calculators/" + id;
    return new Calculation(
        home + "/example",
        new Link(Pages.word("exampleOf", report.title()), home),
        calculator.form(),
        entries,
        report);
  }

  private Calculator calculator(String id) {
    return catalogue.findCalculator(id).orElseThrow(NotFoundException::new);
  }

  private List<Shelf> shelves() {
    return catalogue.regimes().stream()
        .map(
            regime ->
                new Shelf(
                    Pages.WORDING.country(regime.country()),
                    Pages.say(regime.title()),
                    Pages.say(regime.title().part("help")),
                    regime.calculators().stream()
                        .map(calculator -> Description.of(calculator, Pages.WORDING))
                        .toList()))
        .sorted(Comparator.comparing(Shelf::country))
        .toList();
  }
}
