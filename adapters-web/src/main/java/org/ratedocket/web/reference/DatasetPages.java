package org.ratedocket.web.reference;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.reference.DatasetImports;
import org.ratedocket.application.reference.DatasetView;
import org.ratedocket.application.reference.ReferenceData;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.Gap;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** The list of datasets, and each with its chart, gaps, versions and rows. */
@Path("/reference-data")
public class DatasetPages {
  private static final int LATEST_ROWS = 10;

  /**
   * A dataset at one of its versions.
   *
   * @param drawnBy the titles of the filing types that draw on it
   * @param gaps the latest first
   * @param changes null on the dataset's own page, which does not dwell on one import
   */
  public record Shown(
      DatasetView view,
      String href,
      String drawnBy,
      boolean mayImport,
      boolean opensFiles,
      @Nullable Chart chart,
      List<Gap> gaps,
      Grid someRows,
      List<ReferenceData.Affected> affected,
      @Nullable ShownChanges changes) {}

  @CheckedTemplate(basePath = "reference")
  static class Templates {
    static native TemplateInstance list(List<ReferenceData.Listed> datasets);

    static native TemplateInstance dataset(Shown shown, String notice);

    static native TemplateInstance rows(DatasetView view, String back, Grid grid);
  }

  private final Visitor visitor;
  private final ReferenceData data;

  DatasetPages(Visitor visitor, ReferenceData data) {
    this.visitor = visitor;
    this.data = data;
  }

  static String href(String dataset) {
    return "/reference-data/" + dataset;
  }

  static String href(String dataset, int version) {
    return href(dataset) + "/versions/" + version;
  }

  @GET
  public Response list() {
    return Pages.show(
        Templates.list(
            data.list().stream()
                .sorted(
                    Comparator.comparing(
                        listed -> Pages.say(listed.dataset().label()),
                        String.CASE_INSENSITIVE_ORDER))
                .toList()));
  }

  @GET
  @Path("{dataset}")
  public Response current(@RestPath String dataset) {
    return Pages.show(Templates.dataset(shown(data.current(dataset), null), ""));
  }

  @GET
  @Path("{dataset}/versions/{number}")
  public Response version(
      @RestPath String dataset, @RestPath int number, @RestQuery boolean imported) {
    DatasetView view = data.version(dataset, number);
    return Pages.show(
        Templates.dataset(
            shown(view, ShownChanges.of(view.dataset(), data.changes(view))),
            imported ? Pages.word("noticeDatasetImport", number) : ""));
  }

  @GET
  @Path("{dataset}/versions/{number}/rows")
  public Response rows(@RestPath String dataset, @RestPath int number, @RestQuery int page) {
    DatasetView view = data.version(dataset, number);
    return Pages.show(
        Templates.rows(
            view, href(dataset, number), withSources(view, Window.page(page, view.rows().size()))));
  }

  @GET
  @Path("{dataset}/versions/{number}/file")
  public Response file(@RestPath String dataset, @RestPath int number) {
    return Transfers.download(data.file(visitor.caller(), dataset, number));
  }

  private Shown shown(DatasetView view, @Nullable ShownChanges changes) {
    Dataset dataset = view.dataset();
    List<Gap> gaps = view.gaps();
    int total = view.rows().size();
    Window some =
        dataset.dateColumn().isEmpty()
            ? Window.first(LATEST_ROWS, total)
            : new Window(Math.max(0, total - LATEST_ROWS), total, total);
    return new Shown(
        view,
        href(dataset.id()),
        Pages.say(data.drawnBy(dataset).stream().map(FilingType::title).toList()),
        DatasetImports.allows(visitor.caller()),
        ReferenceData.opensFiles(visitor.caller()),
        Chart.of(dataset, view.rows(), gaps),
        gaps.stream().sorted(Comparator.comparing(Gap::first).reversed()).toList(),
        grid(view, some),
        data.affected(visitor.caller(), view),
        changes);
  }

  private static Grid grid(DatasetView view, Window window) {
    return Grid.of(
        view.dataset().table(),
        view.rows(),
        window,
        href(view.dataset().id(), view.number()) + "/rows");
  }

  private static Grid withSources(DatasetView view, Window window) {
    Grid grid = grid(view, window);
    List<List<Grid.Cell>> rows = new ArrayList<>();
    for (Map<String, Entry> row : window.of(view.rows())) {
      rows.add(with(grid.rows().get(rows.size()), sources(row)));
    }
    return new Grid(
        grid.label(), with(grid.heads(), Pages.word("sourceCells")), rows, window, grid.href());
  }

  /** A row that was corrected in part comes from several files. */
  private static String sources(Map<String, Entry> row) {
    Map<String, List<String>> byFile = new LinkedHashMap<>();
    row.values().stream()
        .flatMap(entry -> Stream.ofNullable(entry.cell()))
        .forEach(
            cell ->
                byFile.computeIfAbsent(cell.file(), file -> new ArrayList<>()).add(cell.address()));
    return byFile.entrySet().stream()
        .map(file -> Pages.word("cellsOf", file.getKey(), file.getValue()))
        .collect(joining("; "));
  }

  private static List<Grid.Cell> with(List<Grid.Cell> cells, String text) {
    return Stream.concat(cells.stream(), Stream.of(new Grid.Cell(text, false, null))).toList();
  }
}
