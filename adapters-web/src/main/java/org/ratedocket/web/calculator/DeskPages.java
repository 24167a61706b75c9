package org.ratedocket.web.calculator;

import static java.util.Objects.requireNonNullElse;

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
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.application.limit.Sizes;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.draft.LooseEditor;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.CalculationPages;

/** Anyone calculates with inputs of their own. Each page sends them back, as none is stored. */
@Path("/calculators")
public class DeskPages {
  private final Offered offered;
  private final Gate gate;
  private final Desk desk;
  private final Uploads uploads;

  DeskPages(Offered offered, Gate gate, Desk desk, Uploads uploads) {
    this.offered = offered;
    this.gate = gate;
    this.desk = desk;
    this.uploads = uploads;
  }

  @GET
  @Path("{id}")
  public Response example(@RestPath String id, @RestQuery boolean blank) {
    Calculator calculator = offered.named(id);
    return gate.serve(budget -> blank ? desk.showBlank(calculator) : desk.showExample(calculator));
  }

  @GET
  @Path("{id}/example/{part:.+}")
  public Response examplePart(@RestPath String id, @RestPath String part, UriInfo uri) {
    Calculator calculator = offered.named(id);
    return gate.serve(budget -> new CalculationPages(desk.example(calculator)).part(part, uri));
  }

  /** A bookmark of such a page has none of its inputs. */
  @GET
  @Path("{id}/own")
  public Response forgotten(@RestPath String id) {
    return Pages.goTo(Offered.href(offered.named(id)));
  }

  @GET
  @Path("{id}/own/{part:.+}")
  public Response forgottenPart(@RestPath String id) {
    return forgotten(id);
  }

  @POST
  @Path("{id}/own/reference")
  public Response reference(@RestPath String id, @RestForm @DefaultValue("") String inputs) {
    Calculator calculator = offered.named(id);
    return gate.serve(
        budget -> desk.showReference(calculator, Packed.read(inputs, calculator.form())));
  }

  /** The button that was pressed is {@code what:table:number}. */
  @POST
  @Path("{id}/own")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response own(@RestPath String id, MultivaluedMap<String, String> posted) {
    Calculator calculator = offered.named(id);
    Form form = calculator.form();
    List<String> button =
        List.of((requireNonNullElse(posted.getFirst("then"), "") + "::").split(":", -1));
    Table table = form.table(button.get(1)).orElse(null);
    return gate.serve(
        budget -> {
          Entries entries =
              LooseEditor.read(form, Packed.read(posted.getFirst(Packed.NAME), form), posted);
          return switch (button.get(0)) {
            case "import" -> uploads.ask(calculator, entries, table, "", Complaints.NONE);
            case "draft" -> desk.towardsDraft(calculator, entries);
            case "download" -> uploads.download(calculator, entries);
            default ->
                table == null
                    ? desk.show(calculator, entries, budget)
                    : desk.showTable(calculator, entries, table, page(button));
          };
        });
  }

  @POST
  @Path("{id}/own/parts/{part:.+}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response ownPart(
      @RestPath String id,
      @RestPath String part,
      UriInfo uri,
      MultivaluedMap<String, String> posted) {
    Calculator calculator = offered.named(id);
    return gate.serve(
        budget -> {
          Entries entries = Packed.read(posted.getFirst(Packed.NAME), calculator.form());
          desk.carry(calculator, entries);
          return new CalculationPages(desk.own(calculator, entries)).part(part, uri);
        });
  }

  @POST
  @Path("{id}/own/upload")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response upload(
      @RestPath String id,
      @RestForm @DefaultValue("") String inputs,
      @RestForm @DefaultValue("") String table,
      @RestForm @Nullable FileUpload file,
      @RestForm @DefaultValue("") String pasted) {
    Calculator calculator = offered.named(id);
    Table target = table(calculator, table);
    return gate.serve(
        budget -> {
          Entries entries = Packed.read(inputs, calculator.form());
          try {
            Sizes.requireBytes(file == null ? 0 : file.size());
            Upload sent = Transfers.received(file, pasted);
            return budget.run(
                () -> uploads.preview(calculator, entries, target, sent, Choices.NONE));
          } catch (Refusal refusal) {
            return Budget.aside(
                () -> uploads.ask(calculator, entries, target, pasted, Complaints.of(refusal)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** The file comes again with the answers to its questions. */
  @POST
  @Path("{id}/own/preview")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response preview(@RestPath String id, MultivaluedMap<String, String> posted) {
    Calculator calculator = offered.named(id);
    return gate.serve(
        budget ->
            uploads.preview(
                calculator,
                Packed.read(posted.getFirst(Packed.NAME), calculator.form()),
                table(calculator, posted.getFirst("table")),
                new Upload(
                    requireNonNullElse(posted.getFirst("fileName"), ""),
                    Packed.bytes(posted.getFirst("content"))),
                Parameters.choices(posted)));
  }

  private static int page(List<String> button) {
    return switch (button.get(0)) {
      case "page" -> Parameters.number("page", button.get(2), 1, Integer.MAX_VALUE);
      case "remove" -> Window.pageOf(Parameters.number("row", button.get(2), 1, Integer.MAX_VALUE));
      default -> Integer.MAX_VALUE;
    };
  }

  private static @Nullable Table table(Calculator calculator, @Nullable String name) {
    return name == null || name.isEmpty()
        ? null
        : calculator.form().table(name).orElseThrow(NotFoundException::new);
  }
}
