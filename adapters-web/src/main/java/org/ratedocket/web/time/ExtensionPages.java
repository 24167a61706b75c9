package org.ratedocket.web.time;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.application.time.Extensions;
import org.ratedocket.application.wording.Notation;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

@Path("/extensions")
public class ExtensionPages {
  /** The choices of the form, and the deadline as it stands if they name one. */
  public record Choices(List<Term.Option> companies, List<Term.Option> types, String present) {}

  @CheckedTemplate(basePath = "time")
  static class Templates {
    static native TemplateInstance extensions(
        List<Extensions.Granted> granted, boolean mayGrant, boolean ofAll, String done);

    static native TemplateInstance extend(
        Extensions.Request form, Choices choices, Complaints complaints);
  }

  private final Visitor visitor;
  private final Extensions extensions;
  private final Registry registry;
  private final Catalogue catalogue;

  ExtensionPages(Visitor visitor, Extensions extensions, Registry registry, Catalogue catalogue) {
    this.visitor = visitor;
    this.extensions = extensions;
    this.registry = registry;
    this.catalogue = catalogue;
  }

  @GET
  public Response list(@RestQuery @Nullable String granted) {
    Caller caller = visitor.caller();
    String done = Parameters.flag("granted", granted) ? Pages.word("extensionGranted") : "";
    return Pages.show(
        Templates.extensions(
            extensions.list(caller), Extensions.mayGrant(caller), caller.oversees(), done));
  }

  @GET
  @Path("new")
  public Response form(
      @RestQuery @DefaultValue("") String organisation,
      @RestQuery @DefaultValue("") String type,
      @RestQuery @DefaultValue("") String period) {
    return page(new Extensions.Request(organisation, type, period, "", ""), Complaints.NONE);
  }

  @POST
  public Response grant(
      @RestForm @DefaultValue("") String organisation,
      @RestForm @DefaultValue("") String type,
      @RestForm @DefaultValue("") String period,
      @RestForm @DefaultValue("") String until,
      @RestForm @DefaultValue("") String reasons) {
    Extensions.Request request = new Extensions.Request(organisation, type, period, until, reasons);
    try {
      String day = Notation.current().stored(Calendar.DAY, until);
      extensions.grant(
          visitor.caller(), new Extensions.Request(organisation, type, period, day, reasons));
      return Pages.goTo("/extensions?granted=true");
    } catch (Refusal refusal) {
      return page(request, Complaints.of(refusal));
    } catch (Declined declined) {
      return page(request, Complaints.of(declined, null));
    }
  }

  private Response page(Extensions.Request form, Complaints complaints) {
    Caller caller = visitor.caller();
    String present = "";
    Complaints shown = complaints;
    try {
      LocalDate day = extensions.present(caller, form);
      present = Pages.word("presentDeadline", day, catalogue.filingType(form.type()).zone());
    } catch (Refusal refusal) {
      // The form does not name a deadline yet; sending it will say why.
    } catch (Declined declined) {
      shown = Complaints.of(declined, null);
    }
    List<Organisation> companies = registry.list(caller);
    Choices choices =
        new Choices(
            companies.stream()
                .map(company -> new Term.Option(company.id(), company.name()))
                .toList(),
            catalogue.filingTypes().stream()
                .filter(type -> type.deadline() != null)
                .filter(
                    type ->
                        companies.stream()
                            .anyMatch(company -> company.enrolments().containsKey(type.id())))
                .map(type -> new Term.Option(type.id(), Pages.say(type.title())))
                .toList(),
            present);
    return Pages.show(shown.status(), Templates.extend(form, choices, shown));
  }
}
