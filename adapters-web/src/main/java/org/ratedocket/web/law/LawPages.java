package org.ratedocket.web.law;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.law.Comparison;
import org.ratedocket.application.law.LawVersion;
import org.ratedocket.application.law.Library;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.filing.Happening;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

@Path("/laws")
public class LawPages {
  /** A search hit with its address. */
  public record Result(Library.Hit hit, String href) {}

  /** How many cells have one result. */
  public record Count(Text result, int cells) {}

  @CheckedTemplate(basePath = "law")
  static class Templates {
    static native TemplateInstance list(
        List<Library.Listed> laws, boolean anyLoaded, boolean mayImport);

    static native TemplateInstance text(
        Library.Listed law,
        @Nullable TextPage page,
        boolean mayImport,
        List<Happening> happenings,
        String notice);

    static native TemplateInstance search(
        List<Library.Listed> laws,
        String query,
        String within,
        List<Result> results,
        boolean more,
        Complaints complaints);

    static native TemplateInstance comparison(
        Library.Listed law,
        LawVersion version,
        List<Count> counts,
        List<ComparedTable> tables,
        List<Comparison.Ours> missing);
  }

  private final Visitor visitor;
  private final Library library;

  LawPages(Visitor visitor, Library library) {
    this.visitor = visitor;
    this.library = library;
  }

  @GET
  public Response list() {
    Caller caller = visitor.caller();
    List<Library.Listed> laws = library.list(caller);
    return Pages.show(
        Templates.list(
            laws, laws.stream().anyMatch(law -> law.latest() > 0), caller.has(Role.ADMIN)));
  }

  @GET
  @Path("search")
  public Response search(
      @RestQuery @DefaultValue("") String q, @RestQuery @DefaultValue("") String law) {
    Caller caller = visitor.caller();
    Library.Hits hits = new Library.Hits(List.of(), false);
    Complaints complaints = Complaints.NONE;
    try {
      hits = library.search(caller, q, law);
    } catch (Refusal refusal) {
      complaints = Complaints.of(refusal);
    }
    List<Result> results =
        hits.best().stream().map(hit -> new Result(hit, Addresses.of(hit.found()))).toList();
    return Pages.show(
        complaints.status(),
        Templates.search(library.list(caller), q, law, results, hits.more(), complaints));
  }

  @GET
  @Path("{id}")
  public Response text(
      @RestPath String id,
      @RestQuery @Nullable String version,
      @RestQuery @DefaultValue("0") String at,
      @RestQuery boolean imported) {
    Caller caller = visitor.caller();
    Library.Listed law = library.get(caller, id);
    TextPage page =
        law.latest() == 0 && version == null
            ? null
            : TextPage.of(
                library.version(caller, id, Addresses.version(version)),
                Parameters.number("at", at, 0, Integer.MAX_VALUE));
    List<Happening> happenings =
        caller.has(Role.ADMIN, Role.AUDITOR)
            ? library.history(caller, id).stream().map(event -> happening(id, event)).toList()
            : List.of();
    String notice =
        imported && page != null ? Pages.word("lawImportedAs", page.version().number()) : "";
    return Pages.show(Templates.text(law, page, caller.has(Role.ADMIN), happenings, notice));
  }

  @GET
  @Path("{id}/versions/{number}/file")
  public Response file(@RestPath String id, @RestPath String number) {
    return Transfers.download(library.file(visitor.caller(), id, Addresses.version(number)));
  }

  @GET
  @Path("{id}/comparison")
  public Response comparison(@RestPath String id, @RestQuery @Nullable String version) {
    Caller caller = visitor.caller();
    LawVersion text = library.version(caller, id, Addresses.version(version));
    Comparison comparison = library.compare(caller, id, text.number());
    return Pages.show(
        Templates.comparison(
            library.get(caller, id),
            text,
            comparison.cells().isEmpty()
                ? List.of()
                : Stream.of(Comparison.Result.values())
                    .map(result -> new Count(result.label(), comparison.count(result)))
                    .toList(),
            comparison.tables().stream().map(table -> ComparedTable.of(text, table)).toList(),
            comparison.missing().stream()
                .flatMap(cell -> Stream.ofNullable(cell.ours()))
                .toList()));
  }

  private static Happening happening(String law, Event event) {
    Map<String, String> details = event.act().details();
    String number = details.getOrDefault("version", "");
    List<Link> said =
        List.of(
            new Link(Pages.word("versionNumber", number), Addresses.of(law) + "?version=" + number),
            new Link(details.getOrDefault("file", ""), null));
    return new Happening(Pages.word("lawImported"), event.act(), said, "", event.hash());
  }
}
