package org.ratedocket.web.adjustment;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.filing.AdjustedView;
import org.ratedocket.application.filing.Adjusting;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.Seen;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;

/** The forms by which an analyst adjusts, and takes an adjustment back. */
@Path("/filings")
public class AdjustingPages {
  @CheckedTemplate(basePath = "adjustment")
  static class Templates {
    static native TemplateInstance adjust(
        Card card, AdjustForm form, int revision, Complaints complaints);

    static native TemplateInstance retract(
        Card card,
        Allowance.Adjustment adjustment,
        int number,
        String reason,
        Complaints complaints);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final Adjusting adjusting;

  AdjustingPages(Visitor visitor, Docket docket, Adjusting adjusting) {
    this.visitor = visitor;
    this.docket = docket;
    this.adjusting = adjusting;
  }

  @GET
  @Path("{id}/adjustments/new")
  public Response form(
      @RestPath UUID id, @RestQuery @DefaultValue("") String input, @RestQuery int row) {
    docket.require(visitor.caller(), id, Action.ADJUST);
    AdjustedView view = adjusting.read(visitor.caller(), id);
    AdjustForm form = new AdjustForm(view, new MultivaluedHashMap<>());
    if (!form.add(AdjustPart.holding(view.form(), input, row))) {
      throw new NotFoundException();
    }
    return show(view, form, view.filing().filing().revision(), Complaints.NONE);
  }

  @POST
  @Path("{id}/adjustments")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response adjust(@RestPath UUID id, MultivaluedMap<String, String> posted) {
    AdjustedView view = adjusting.read(visitor.caller(), id);
    AdjustForm form = new AdjustForm(view, posted);
    Seen seen = Parameters.seen(id, posted.getFirst("revision"));
    if (posted.containsKey("more")) {
      return show(view, form, seen.revision(), widen(form));
    }
    try {
      adjusting.adjust(visitor.caller(), seen, form.amendments(), form.typed("reason"));
      return Pages.goTo(AdjustmentPages.href(view) + "?done=adjust");
    } catch (Refusal refusal) {
      return show(view, form, seen.revision(), form.complaints(refusal));
    } catch (Declined declined) {
      // They are told what happened meanwhile, so sending the form again rests on that.
      return show(
          view,
          form,
          view.filing().filing().revision(),
          Complaints.of(declined, AdjustmentPages.href(view)));
    }
  }

  @GET
  @Path("{id}/adjustments/{adjustment}/retraction")
  public Response retraction(@RestPath UUID id, @RestPath UUID adjustment) {
    docket.require(visitor.caller(), id, Action.RETRACT);
    return retraction(id, adjustment, "", Complaints.NONE);
  }

  @POST
  @Path("{id}/adjustments/{adjustment}/retraction")
  public Response retract(
      @RestPath UUID id,
      @RestPath UUID adjustment,
      @RestForm @Nullable String revision,
      @RestForm @DefaultValue("") String reason) {
    String home = Card.href(id) + "/adjustments";
    try {
      adjusting.retract(visitor.caller(), Parameters.seen(id, revision), adjustment, reason);
      return Pages.goTo(home + "?done=retract");
    } catch (Refusal refusal) {
      return retraction(id, adjustment, reason, Complaints.of(refusal));
    } catch (Declined declined) {
      return retraction(id, adjustment, reason, Complaints.of(declined, home));
    }
  }

  private Response retraction(UUID id, UUID adjustment, String reason, Complaints complaints) {
    AdjustedView view = adjusting.read(visitor.caller(), id);
    List<Allowance.Adjustment> all = view.allowance().adjustments();
    int index = all.stream().map(Allowance.Adjustment::id).toList().indexOf(adjustment);
    if (index < 0) {
      throw new NotFoundException();
    }
    return Pages.show(
        complaints.status(),
        Templates.retract(new Card(view.filing()), all.get(index), index + 1, reason, complaints));
  }

  private static Complaints widen(AdjustForm form) {
    Optional<AdjustPart> chosen = AdjustPart.read(form.typed("other"));
    if (chosen.isEmpty()) {
      return Complaints.of(new Refusal(Place.of("other"), Pages.text("chooseWhatElse")));
    }
    AdjustPart part = chosen.get();
    String number = form.typed("otherRow").strip();
    if (part.kind() == AdjustPart.Kind.ROW && part.row() == 0 && number.matches("\\d{1,9}")) {
      part = new AdjustPart(part.kind(), part.name(), Integer.parseInt(number));
    }
    return form.add(part)
        ? Complaints.NONE
        : Complaints.of(new Refusal(Place.of("otherRow"), Pages.text("noRowOfThatNumber")));
  }

  private static Response show(
      AdjustedView view, AdjustForm form, int revision, Complaints complaints) {
    return Pages.show(
        complaints.status(), Templates.adjust(new Card(view.filing()), form, revision, complaints));
  }
}
