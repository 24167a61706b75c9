package org.ratedocket.web.report;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.limit.Sizes;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.workbook.LiveWorkbook;

/** The parts of a calculation that have pages of their own. */
public class CalculationPages {
  @CheckedTemplate(basePath = "report")
  static class Templates {
    static native TemplateInstance step(Calculation calculation, OpenStep open);

    static native TemplateInstance opened(OpenStep open);

    static native TemplateInstance rows(Calculation calculation, Grid grid);
  }

  private final Calculation calculation;

  private final LiveWorkbook workbook;

  public CalculationPages(Calculation calculation) {
    this.calculation = calculation;
    this.workbook =
        new LiveWorkbook(
            calculation.report().calculator(),
            calculation.home().text(),
            calculation.form(),
            calculation.entries(),
            calculation.report());
  }

  /** The workbook of a sealed version names its filing and its seal. */
  public CalculationPages(Calculation calculation, Versions.Sealed sealed) {
    this.calculation = calculation;
    this.workbook = LiveWorkbook.of(calculation.form(), sealed);
  }

  public CalculationPages(Calculation calculation, LiveWorkbook workbook) {
    this.calculation = calculation;
    this.workbook = workbook;
  }

  /** For a calculation that is not stored, whose parts are asked for by posting its inputs. */
  public Response part(String path, UriInfo uri) {
    MultivaluedMap<String, String> query = uri.getQueryParameters();
    int page =
        Parameters.number(
            "page", requireNonNullElse(query.getFirst("page"), "1"), 0, Integer.MAX_VALUE);
    String name = path.substring(path.indexOf('/') + 1);
    if (path.equals("workbook")) {
      Sizes.requireForWorkbook(calculation.report());
      return workbook();
    } else if (path.matches("steps/\\d{1,9}")) {
      return step(Integer.parseInt(name), Parameters.flag("inPlace", query.getFirst("inPlace")));
    } else if (path.startsWith("results/")) {
      return results(name, page);
    } else if (path.startsWith("inputs/")) {
      return inputs(name, page);
    }
    throw new NotFoundException();
  }

  @GET
  @Path("workbook")
  public Response workbook() {
    return workbook.download();
  }

  /** Htmx asks for just the part that opens in place. */
  @GET
  @Path("steps/{step}")
  public Response step(@RestPath int step, @RestQuery boolean inPlace) {
    if (step < 0 || step >= calculation.report().steps().size()) {
      throw new NotFoundException();
    }
    return Pages.show(
        inPlace
            ? Templates.opened(OpenStep.brief(calculation, step))
            : Templates.step(calculation, OpenStep.of(calculation, step, Integer.MAX_VALUE)));
  }

  @GET
  @Path("results/{name}")
  public Response results(@RestPath String name, @RestQuery int page) {
    Report.ResultTable table =
        calculation.report().tables().stream()
            .filter(result -> result.name().equals(name))
            .findFirst()
            .orElseThrow(NotFoundException::new);
    return Pages.show(
        Templates.rows(
            calculation,
            Grid.of(table, Window.page(page, table.rows().size()), calculation.base())));
  }

  @GET
  @Path("inputs/{name}")
  public Response inputs(@RestPath String name, @RestQuery int page) {
    Table table = calculation.form().table(name).orElseThrow(NotFoundException::new);
    List<Map<String, Entry>> rows = calculation.entries().rows(name);
    return Pages.show(
        Templates.rows(
            calculation,
            Grid.of(
                table,
                rows,
                Window.page(page, rows.size()),
                calculation.base() + "/inputs/" + name)));
  }
}
