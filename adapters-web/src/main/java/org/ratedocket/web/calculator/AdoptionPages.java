package org.ratedocket.web.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.Adopting;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.filing.StartPages;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** A filer turns a public calculation into a draft. */
@Path("/drafts/from")
public class AdoptionPages {
  /** The form, with what has been typed into it. */
  public record Asked(
      List<Term.Option> types,
      String type,
      String period,
      String periodHint,
      String matter,
      String matterLabel,
      String replaced) {}

  @CheckedTemplate(basePath = "calculator")
  static class Templates {
    static native TemplateInstance adopt(
        String title,
        String href,
        String action,
        String inputs,
        Asked asked,
        Complaints complaints);
  }

  private final Offered offered;
  private final Desk desk;
  private final Adopting adopting;
  private final Visitor visitor;

  AdoptionPages(Offered offered, Desk desk, Adopting adopting, Visitor visitor) {
    this.offered = offered;
    this.desk = desk;
    this.adopting = adopting;
    this.visitor = visitor;
  }

  static String href(Calculator calculator) {
    return "/drafts/from/" + calculator.id();
  }

  @GET
  @Path("{id}")
  public Response forgotten(@RestPath String id) {
    return Pages.goTo(Offered.href(offered.named(id)));
  }

  /** Asks first, and starts the draft once a period is sent. */
  @POST
  @Path("{id}")
  public Response adopt(
      @RestPath String id,
      @RestForm @DefaultValue("") String inputs,
      @RestForm @DefaultValue("") String type,
      @RestForm @DefaultValue("") String period,
      @RestForm @DefaultValue("") String matter,
      @RestForm boolean confirmed) {
    Calculator calculator = offered.named(id);
    Entries entries = Packed.read(inputs, calculator.form());
    List<FilingType> types = adopting.types(visitor.caller(), calculator);
    FilingType chosen =
        types.stream()
            .filter(known -> !confirmed || known.id().equals(type))
            .findFirst()
            .orElseThrow(() -> new Declined(Declined.Ground.FORBIDDEN, Pages.text("adoptNoType")));
    Entry named = entries.fields().get(chosen.periodField().name());
    Opening.Wanted wanted =
        new Opening.Wanted(
            chosen.id(), confirmed || named == null ? period : named.text(), matter, false);
    Complaints complaints = Complaints.NONE;
    try {
      if (confirmed) {
        return Pages.goTo(
            Card.href(adopting.adopt(visitor.caller(), wanted, entries).id()) + "?done=adopt");
      }
    } catch (Refusal refusal) {
      complaints = Complaints.of(refusal);
    } catch (Declined declined) {
      complaints = Complaints.of(declined, "#period");
    }
    return Pages.show(
        complaints.status(),
        Templates.adopt(
            Pages.say(calculator.title()),
            Offered.href(calculator),
            href(calculator),
            desk.carry(calculator, entries),
            asked(types, chosen, wanted, entries),
            complaints));
  }

  private static Asked asked(
      List<FilingType> types, FilingType chosen, Opening.Wanted wanted, Entries entries) {
    Entries kept = chosen.asked(entries);
    List<Text> replaced =
        chosen.calculator().form().items().stream()
            .filter(item -> entries.has(item.name()) && !kept.has(item.name()))
            .map(Item::label)
            .toList();
    Text matter = chosen.procedure().matter();
    return new Asked(
        types.stream().map(type -> new Term.Option(type.id(), Pages.say(type.title()))).toList(),
        chosen.id(),
        wanted.period(),
        new StartPages.StartForm(List.of(), chosen, "", "", false).periodHint(),
        wanted.matter(),
        matter == null ? "" : Pages.say(matter),
        replaced.isEmpty() ? "" : Pages.word("adoptReplaces", replaced));
  }
}
