package org.ratedocket.web.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.ratedocket.application.filing.CaseWork;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Side;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.filing.PaperCard;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** A filing's correspondence and internal papers, and the forms that add to them. */
@Path("/filings")
public class PaperPages {
  @CheckedTemplate(basePath = "review")
  static class Templates {
    static native TemplateInstance papers(
        Card card, boolean internal, List<PaperCard> papers, List<Link> steps, String notice);

    static native TemplateInstance paper(Card card, PaperForm form, Complaints complaints);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final CaseWork caseWork;

  PaperPages(Visitor visitor, Docket docket, CaseWork caseWork) {
    this.visitor = visitor;
    this.docket = docket;
    this.caseWork = caseWork;
  }

  @GET
  @Path("{id}/papers")
  public Response correspondence(@RestPath UUID id, @RestQuery @DefaultValue("") String done) {
    Card card = new Card(docket.filing(visitor.caller(), id));
    return list(card, false, card.papersToAdd(), done);
  }

  @GET
  @Path("{id}/notes")
  public Response internal(@RestPath UUID id, @RestQuery @DefaultValue("") String done) {
    Card card = new Card(docket.filing(visitor.caller(), id));
    if (card.view().side() != Side.AUTHORITY) {
      throw new NotFoundException();
    }
    return list(
        card,
        true,
        Stream.of("note", "report")
            .filter(card::allows)
            .map(code -> new Link(Pages.word("paper." + code), card.at("papers/" + code)))
            .toList(),
        done);
  }

  @GET
  @Path("{id}/papers/{action}")
  public Response form(
      @RestPath UUID id,
      @RestPath String action,
      @RestQuery @DefaultValue("") String about,
      @RestQuery @DefaultValue("") String input) {
    Action act = CaseWork.paper(action).orElseThrow(NotFoundException::new);
    FilingView view = docket.require(visitor.caller(), id, act);
    String day = caseWork.statutoryEnd(view, act).map(LocalDate::toString).orElse("");
    return show(
        new PaperForm(new Card(view), act, "", day, "", about, input, "", false), Complaints.NONE);
  }

  @POST
  @Path("{id}/papers/{action}")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response add(
      @RestPath UUID id,
      @RestPath String action,
      @RestForm @DefaultValue("") String text,
      @RestForm @DefaultValue("") String day,
      @RestForm @DefaultValue("") String kind,
      @RestForm @DefaultValue("") String about,
      @RestForm @DefaultValue("") String place,
      @RestForm @DefaultValue("") String row,
      @RestForm boolean last,
      @RestForm("file") List<FileUpload> parts)
      throws IOException {
    Action act = CaseWork.paper(action).orElseThrow(NotFoundException::new);
    Card card = new Card(docket.filing(visitor.caller(), id));
    PaperForm form = new PaperForm(card, act, text, day, kind, about, place, row, last);
    try {
      List<Upload> files = new ArrayList<>();
      for (FileUpload part : parts) {
        if (!part.fileName().isEmpty()) {
          files.add(Transfers.received(part));
        }
      }
      caseWork.add(visitor.caller(), id, act, form.entered(), files);
      return Pages.goTo(card.at(act.isInternal() ? "notes" : "papers") + "?done=" + action);
    } catch (Refusal refusal) {
      return show(form, Complaints.of(refusal));
    } catch (Declined declined) {
      return show(form, Complaints.of(declined, card.href()));
    }
  }

  private static Response show(PaperForm form, Complaints complaints) {
    return Pages.show(complaints.status(), Templates.paper(form.card(), form, complaints));
  }

  private static Response list(Card card, boolean internal, List<Link> steps, String done) {
    List<PaperCard> papers =
        PaperCard.listed(card.filing(), internal).stream()
            .map(paper -> new PaperCard(card, paper))
            .toList();
    String notice =
        CaseWork.paper(done).map(act -> Pages.word("paperAdded", act.done())).orElse("");
    return Pages.show(Templates.papers(card, internal, papers, steps, notice));
  }
}
