package org.ratedocket.web.reference;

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
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.reference.DatasetImports;
import org.ratedocket.application.reference.DatasetPreview;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.ImportMode;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Preview;

/** Makes a dataset's next version from a file: upload, preview and confirm. */
@Path("/reference-data")
public class DatasetImportPages {
  /** A way to use the file, as the form offers it. */
  public record Mode(String code, Text label, boolean chosen) {
    static Mode of(ImportMode mode, ImportMode chosen) {
      return new Mode(Codes.of(mode), mode.label(), mode == chosen);
    }
  }

  /**
   * What confirming would do.
   *
   * @param changes null while the file has faults or open questions
   */
  public record Effect(
      int version, Mode mode, List<String> doubts, @Nullable ShownChanges changes) {}

  @CheckedTemplate(basePath = "reference")
  static class Templates {
    static native TemplateInstance upload(
        Dataset dataset,
        Term table,
        List<Mode> modes,
        String pasted,
        int megabytes,
        Complaints complaints);

    static native TemplateInstance preview(
        Dataset dataset, String href, Preview preview, Effect effect, Complaints complaints);
  }

  private final Visitor visitor;
  private final DatasetImports imports;

  DatasetImportPages(Visitor visitor, DatasetImports imports) {
    this.visitor = visitor;
    this.imports = imports;
  }

  @GET
  @Path("{dataset}/import")
  public Response form(@RestPath String dataset) {
    return form(dataset, ImportMode.MERGE, "", Complaints.NONE);
  }

  @POST
  @Path("{dataset}/import")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response upload(
      @RestPath String dataset,
      @RestForm @Nullable FileUpload file,
      @RestForm @DefaultValue("") String pasted,
      @RestForm @Nullable String mode)
      throws IOException {
    ImportMode chosen = Parameters.importMode(mode);
    try {
      UUID held = imports.hold(visitor.caller(), dataset, Transfers.received(file, pasted));
      return Pages.goTo(href(dataset, held) + "?mode=" + Codes.of(chosen));
    } catch (Refusal refusal) {
      return form(dataset, chosen, pasted, Complaints.of(refusal));
    }
  }

  @GET
  @Path("{dataset}/import/{upload}")
  public Response preview(@RestPath String dataset, @RestPath UUID upload, UriInfo uri) {
    return preview(upload, request(dataset, upload, uri.getQueryParameters()), Complaints.NONE);
  }

  @POST
  @Path("{dataset}/import/{upload}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response confirm(
      @RestPath String dataset, @RestPath UUID upload, MultivaluedMap<String, String> form) {
    DatasetImports.Request request = request(dataset, upload, form);
    try {
      int seen = Parameters.number("version", form.getFirst("version"), 0, Integer.MAX_VALUE);
      DatasetVersion made = imports.confirm(visitor.caller(), seen, request);
      return Pages.goTo(DatasetPages.href(dataset, made.number()) + "?imported=true");
    } catch (Refusal refusal) {
      return preview(upload, request, Complaints.of(refusal));
    } catch (Declined declined) {
      return preview(upload, request, Complaints.of(declined, null));
    }
  }

  private DatasetImports.Request request(
      String dataset, UUID upload, MultivaluedMap<String, String> values) {
    return new DatasetImports.Request(
        dataset,
        imports.held(visitor.caller(), dataset, upload),
        Parameters.importMode(values.getFirst("mode")),
        Parameters.choices(values));
  }

  private Response form(String id, ImportMode chosen, String pasted, Complaints complaints) {
    Dataset dataset = imports.require(visitor.caller(), id);
    List<Mode> modes = Stream.of(ImportMode.values()).map(mode -> Mode.of(mode, chosen)).toList();
    return Pages.show(
        complaints.status(),
        Templates.upload(
            dataset,
            Term.of(dataset.table(), Wording.READER),
            modes,
            pasted,
            Upload.MOST_MEGABYTES,
            complaints));
  }

  private Response preview(UUID upload, DatasetImports.Request request, Complaints complaints) {
    DatasetPreview read = imports.preview(visitor.caller(), request);
    Dataset dataset = read.current().dataset();
    DatasetPreview.Next next = read.next();
    Effect effect =
        new Effect(
            read.current().number(),
            Mode.of(request.mode(), request.mode()),
            next == null
                ? List.of()
                : next.doubts().stream().map(doubt -> Pages.say(doubt.text())).toList(),
            next == null ? null : ShownChanges.of(dataset, next.changes()));
    Preview preview =
        Preview.of(
            read.fileName(),
            List.of(dataset.table()),
            read.asForm(),
            read.choices(),
            read.remembered(),
            "");
    return Pages.show(
        complaints.status(),
        Templates.preview(dataset, href(dataset.id(), upload), preview, effect, complaints));
  }

  private static String href(String dataset, UUID upload) {
    return DatasetPages.href(dataset) + "/import/" + upload;
  }
}
