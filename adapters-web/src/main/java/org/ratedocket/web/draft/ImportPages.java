package org.ratedocket.web.draft;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.DraftImports;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.ImportPreview;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Preview;

/** Fills a table or a whole draft from a file: upload, preview and confirm. */
@Path("/filings")
public class ImportPages {
  @CheckedTemplate(basePath = "draft")
  static class Templates {
    static native TemplateInstance upload(
        Card card, @Nullable Term table, String pasted, int megabytes, Complaints complaints);

    static native TemplateInstance preview(
        Card card, String table, String href, String again, Preview preview, Complaints complaints);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final DraftImports imports;

  ImportPages(Visitor visitor, Docket docket, DraftImports imports) {
    this.visitor = visitor;
    this.docket = docket;
    this.imports = imports;
  }

  @GET
  @Path("{id}/workbook")
  public Response workbook(@RestPath UUID id, @RestQuery boolean blank) {
    Caller caller = visitor.caller();
    return Transfers.download(
        blank ? imports.template(docket.filing(caller, id).type()) : imports.workbook(caller, id));
  }

  @GET
  @Path("{id}/import")
  public Response form(@RestPath UUID id, @RestQuery @DefaultValue("") String table) {
    return form(id, table, "", Complaints.NONE);
  }

  @POST
  @Path("{id}/import")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response upload(
      @RestPath UUID id,
      @RestQuery @DefaultValue("") String table,
      @RestForm @Nullable FileUpload file,
      @RestForm @DefaultValue("") String pasted)
      throws IOException {
    try {
      UUID held = imports.hold(visitor.caller(), id, Transfers.received(file, pasted));
      return Pages.goTo(
          Card.href(id) + "/import/" + held + "?table=" + URLEncoder.encode(table, UTF_8));
    } catch (Refusal refusal) {
      return form(id, table, pasted, Complaints.of(refusal));
    }
  }

  @GET
  @Path("{id}/import/{upload}")
  public Response preview(@RestPath UUID id, @RestPath UUID upload, UriInfo uri) {
    return preview(id, upload, request(id, upload, uri.getQueryParameters()), Complaints.NONE);
  }

  @POST
  @Path("{id}/import/{upload}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response confirm(
      @RestPath UUID id, @RestPath UUID upload, MultivaluedMap<String, String> form) {
    DraftImports.Request request = request(id, upload, form);
    try {
      imports.confirm(visitor.caller(), Parameters.seen(id, form.getFirst("revision")), request);
    } catch (Refusal refusal) {
      return preview(id, upload, request, Complaints.of(refusal));
    } catch (Declined declined) {
      return preview(id, upload, request, Complaints.of(declined, null));
    }
    String table =
        Controls.href(docket.draft(visitor.caller(), id), Place.of(request.table()), false);
    return Pages.goTo(
        table == null ? Card.href(id) + "?done=import" : table.replace("#", "?saved=true#"));
  }

  private DraftImports.Request request(
      UUID id, UUID upload, MultivaluedMap<String, String> values) {
    return new DraftImports.Request(
        requireNonNullElse(values.getFirst("table"), ""),
        imports.held(visitor.caller(), id, upload),
        Parameters.choices(values));
  }

  private Response form(UUID id, String table, String pasted, Complaints complaints) {
    FilingView view = docket.require(visitor.caller(), id, Action.EDIT);
    view.type().requireAsked(List.of(table));
    Term term =
        table.isEmpty()
            ? null
            : Term.of(
                view.type().calculator().form().table(table).orElseThrow(NotFoundException::new),
                Wording.READER);
    return Pages.show(
        complaints.status(),
        Templates.upload(new Card(view), term, pasted, Upload.MOST_MEGABYTES, complaints));
  }

  private Response preview(
      UUID id, UUID upload, DraftImports.Request request, Complaints complaints) {
    ImportPreview read = imports.preview(visitor.caller(), id, request);
    Form form = read.draft().form();
    List<Text> replaced = read.replaced().stream().map(Item::label).toList();
    Preview preview =
        Preview.of(
            read.fileName(),
            form.items(),
            read.read(),
            read.choices(),
            read.remembered(),
            replaced.isEmpty() ? "" : Pages.word("importReplaces", replaced));
    String href = Card.href(id) + "/import";
    return Pages.show(
        complaints.status(),
        Templates.preview(
            new Card(read.draft().filing()),
            request.table(),
            href + "/" + upload,
            href + "?table=" + request.table(),
            preview,
            complaints));
  }
}
