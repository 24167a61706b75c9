package org.ratedocket.web.organisation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.web.filing.Happening;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** An administrator switches regimes on and off. */
@Path("/regimes")
public class RegimePages {
  /** A regime, with how many companies are enrolled under it. */
  public record Listed(Regime regime, boolean on, long companies) {
    public String country() {
      return Wording.READER.country(regime.country());
    }

    public String types() {
      return Pages.say(regime.filingTypes().stream().map(FilingType::title).toList());
    }
  }

  @CheckedTemplate(basePath = "organisation")
  static class Templates {
    static native TemplateInstance regimes(
        List<Listed> regimes, boolean mayEdit, List<Happening> happenings, String notice);
  }

  private final Visitor visitor;
  private final Switchboard switchboard;
  private final Registry registry;

  RegimePages(Visitor visitor, Switchboard switchboard, Registry registry) {
    this.visitor = visitor;
    this.switchboard = switchboard;
    this.registry = registry;
  }

  @GET
  public Response list(@RestQuery @DefaultValue("") String switched) {
    Caller caller = visitor.caller();
    List<Event> history = switchboard.history(caller);
    List<Organisation> companies = registry.list(caller);
    List<Listed> regimes =
        switchboard.settings().stream()
            .map(
                setting ->
                    new Listed(
                        setting.regime(),
                        setting.on(),
                        companies.stream()
                            .filter(company -> company.isUnder(setting.regime()))
                            .count()))
            .toList();
    String notice =
        find(regimes, switched)
            .map(
                listed ->
                    Pages.word(
                        listed.on() ? "regimeNowOn" : "regimeNowOff", listed.regime().title()))
            .orElse("");
    return Pages.show(
        Templates.regimes(
            regimes,
            caller.has(Role.ADMIN),
            history.stream().map(event -> happening(event, regimes)).toList(),
            notice));
  }

  @POST
  @Path("{id}")
  public Response set(@RestPath String id, @RestForm @DefaultValue("") String on) {
    switchboard.set(visitor.caller(), id, Parameters.flag("on", on));
    return Pages.goTo("/regimes?switched=" + id);
  }

  private static Happening happening(Event event, List<Listed> regimes) {
    String id = event.act().details().getOrDefault("regime", "");
    String title = find(regimes, id).map(listed -> Pages.say(listed.regime().title())).orElse(id);
    return new Happening(
        Pages.word("regimeAct." + event.act().name()),
        event.act(),
        List.of(new Link(title, null)),
        "",
        event.hash());
  }

  private static Optional<Listed> find(List<Listed> regimes, String id) {
    return regimes.stream().filter(listed -> listed.regime().id().equals(id)).findFirst();
  }
}
