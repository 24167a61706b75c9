package org.ratedocket.web.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Happening;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

@Path("/organisations")
public class OrganisationPages {
  /** An organisation with the titles of what it files. */
  public record Listed(Organisation organisation, String files) {}

  @CheckedTemplate(basePath = "organisation")
  static class Templates {
    static native TemplateInstance list(List<Listed> organisations, boolean mayEdit);

    static native TemplateInstance form(
        Registry.Registration form,
        List<Switchboard.Setting> regimes,
        boolean mayEdit,
        List<Happening> happenings,
        Complaints complaints);
  }

  private final Visitor visitor;
  private final Catalogue catalogue;
  private final Registry registry;
  private final Switchboard switchboard;

  OrganisationPages(
      Visitor visitor, Catalogue catalogue, Registry registry, Switchboard switchboard) {
    this.switchboard = switchboard;
    this.visitor = visitor;
    this.catalogue = catalogue;
    this.registry = registry;
  }

  @GET
  public Response list() {
    Caller caller = visitor.caller();
    List<Listed> listed =
        registry.list(caller).stream()
            .map(company -> new Listed(company, titles(company.enrolments().keySet().stream())))
            .toList();
    return Pages.show(Templates.list(listed, caller.has(Role.ADMIN)));
  }

  /** Without a code, the form registers a new organisation. */
  @GET
  @Path("details")
  public Response details(@RestQuery @Nullable String code) {
    if (code == null) {
      return page(new Registry.Registration("", "", Set.of(), 0), Complaints.NONE);
    }
    Organisation company = registry.get(visitor.caller(), code);
    return page(
        new Registry.Registration(
            code, company.name(), company.enrolments().keySet(), company.revision()),
        Complaints.NONE);
  }

  @POST
  public Response save(
      @RestForm @DefaultValue("") String id,
      @RestForm @DefaultValue("") String name,
      @RestForm List<String> types,
      @RestForm @Nullable String revision) {
    Registry.Registration wanted =
        new Registry.Registration(
            id.strip(),
            name,
            Set.copyOf(types),
            Parameters.number("revision", revision, 0, Integer.MAX_VALUE));
    try {
      registry.save(visitor.caller(), wanted);
      return Pages.goTo("/organisations");
    } catch (Refusal refusal) {
      return page(wanted, Complaints.of(refusal));
    } catch (Declined declined) {
      return page(wanted, Complaints.of(declined, "/organisations/details?code=" + wanted.id()));
    }
  }

  private Response page(Registry.Registration form, Complaints complaints) {
    Caller caller = visitor.caller();
    List<Switchboard.Setting> regimes =
        switchboard.settings().stream()
            .filter(setting -> !setting.regime().filingTypes().isEmpty())
            .toList();
    List<Happening> happenings =
        form.revision() == 0
            ? List.of()
            : registry.history(caller, form.id()).stream().map(this::happening).toList();
    return Pages.show(
        complaints.status(),
        Templates.form(form, regimes, caller.has(Role.ADMIN), happenings, complaints));
  }

  private Happening happening(Event event) {
    Map<String, String> details = event.act().details();
    List<Link> said =
        List.of(
            new Link(details.getOrDefault("name", ""), null),
            new Link(titles(Stream.of(details.getOrDefault("filingTypes", "").split(","))), null));
    return new Happening(
        Pages.word(event.number() == 1 ? "registered" : "amended"),
        event.act(),
        said,
        "",
        event.hash());
  }

  private String titles(Stream<String> types) {
    return Pages.say(
        types.flatMap(id -> catalogue.findFilingType(id).stream()).map(FilingType::title).toList());
  }
}
