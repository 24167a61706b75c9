package org.ratedocket.web.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.text.Collator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Description;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Pages;

/** The calculators that are on, and what each declares. */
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

  /** The regimes of one sector, by country. */
  public record Aisle(String code, String title, List<Shelf> shelves) {}

  @CheckedTemplate(basePath = "calculator")
  static class Templates {
    static native TemplateInstance list(List<Aisle> aisles);

    static native TemplateInstance register(List<Shelf> shelves);

    static native TemplateInstance reference(Description calculator);
  }

  private final Offered offered;

  CalculatorPages(Offered offered) {
    this.offered = offered;
  }

  @GET
  public Response list() {
    List<Regime> regimes = offered.all().regimes();
    return Pages.show(
        Templates.list(
            Stream.of(Regime.Sector.values())
                .map(
                    sector ->
                        new Aisle(
                            Codes.of(sector),
                            Pages.word("sector." + Codes.of(sector)),
                            shelves(
                                regimes.stream()
                                    .filter(regime -> regime.sector() == sector)
                                    .toList())))
                .filter(aisle -> !aisle.shelves().isEmpty())
                .toList()));
  }

  @GET
  @Path("readings")
  public Response register() {
    return Pages.show(Templates.register(shelves(offered.all().regimes())));
  }

  /** Even if its regime is off, since filings that were begun lead here. */
  @GET
  @Path("{id}/reference")
  public Response reference(@RestPath String id) {
    return Pages.show(Templates.reference(Description.of(offered.installed(id), Wording.READER)));
  }

  private static List<Shelf> shelves(List<Regime> regimes) {
    return regimes.stream()
        .map(
            regime ->
                new Shelf(
                    Wording.READER.country(regime.country()),
                    Pages.say(regime.title()),
                    Pages.say(regime.title().part("help")),
                    regime.calculators().stream()
                        .map(calculator -> Description.of(calculator, Wording.READER))
                        .toList()))
        .sorted(Comparator.comparing(Shelf::country, Collator.getInstance(Wording.READER.locale())))
        .toList();
  }
}
