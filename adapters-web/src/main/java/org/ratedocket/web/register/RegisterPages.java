package org.ratedocket.web.register;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.register.PublicRegister;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** The register, for anyone. */
@Path("/register")
public class RegisterPages {
  /** What was searched for, and the links to the pages before and after. */
  public record Searched(String type, String words, List<Term.Option> types, List<Link> pages) {}

  @CheckedTemplate(basePath = "register")
  static class Templates {
    static native TemplateInstance list(PublicRegister.Found found, Searched searched);

    static native TemplateInstance entry(PublicRegister.Extract extract, Figures figures);
  }

  private final PublicRegister register;
  private final Gate gate;

  RegisterPages(PublicRegister register, Gate gate) {
    this.register = register;
    this.gate = gate;
  }

  @GET
  public Response list(UriInfo uri) {
    SearchParameters asked = new SearchParameters(uri);
    PublicRegister.Found found = search(register, gate, asked);
    List<Term.Option> types =
        new ArrayList<>(List.of(new Term.Option("", Pages.word("tariffsAnyType"))));
    found.types().forEach(type -> types.add(new Term.Option(type.id(), Pages.say(type.title()))));
    List<Link> pages = new ArrayList<>();
    if (found.page() > 1) {
      pages.add(new Link(Pages.word("pageNumber", found.page() - 1), page(uri, found.page() - 1)));
    }
    if (found.hasMore()) {
      pages.add(new Link(Pages.word("pageNumber", found.page() + 1), page(uri, found.page() + 1)));
    }
    return Pages.show(
        Templates.list(
            found,
            new Searched(
                asked.given("type").orElse(""), asked.given("q").orElse(""), types, pages)));
  }

  @GET
  @Path("{id}")
  public Response entry(@RestPath UUID id) {
    PublicRegister.Extract extract = gate.serve(budget -> register.extract(id));
    return Pages.show(Templates.entry(extract, Figures.of(extract.figures())));
  }

  static PublicRegister.Found search(PublicRegister register, Gate gate, SearchParameters asked) {
    return gate.serve(
        budget ->
            register.search(
                asked.given("type").orElse(""),
                asked.given("q").orElse(""),
                asked.page(),
                Wording.READER));
  }

  static String page(UriInfo uri, int number) {
    URI address = uri.getRequestUriBuilder().replaceQueryParam("page", number).build();
    return address.getRawPath() + "?" + address.getRawQuery();
  }
}
