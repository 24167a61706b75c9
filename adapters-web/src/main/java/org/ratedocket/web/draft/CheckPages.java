package org.ratedocket.web.draft;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.DraftView;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Proceeding;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.reference.Drawing;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Section;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.filing.FileRow;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.report.Answers;
import org.ratedocket.web.report.Calculation;
import org.ratedocket.web.report.CalculationPages;

/** A draft's results, and its answers laid out for the signatory. */
@Path("/filings")
public class CheckPages {
  @CheckedTemplate(basePath = "draft")
  static class Templates {
    static native TemplateInstance results(
        Card card, @Nullable Calculation calculation, List<Link> obstacles);

    static native TemplateInstance check(
        Card card,
        @Nullable Calculation calculation,
        List<Link> obstacles,
        List<Answers> answers,
        List<String> changeable,
        List<FileRow> files,
        Drawing drawing,
        @Nullable Act requested);
  }

  private final Visitor visitor;
  private final Docket docket;

  CheckPages(Visitor visitor, Docket docket) {
    this.visitor = visitor;
    this.docket = docket;
  }

  @GET
  @Path("{id}/results")
  public Response results(@RestPath UUID id) {
    DraftView draft = docket.draft(visitor.caller(), id);
    return Pages.show(
        Templates.results(
            new Card(draft.filing()),
            calculation(draft),
            Controls.summary(draft, draft.faults(), true)));
  }

  @GET
  @Path("{id}/check")
  public Response check(@RestPath UUID id) {
    DraftView draft = docket.draft(visitor.caller(), id);
    List<Link> obstacles = new ArrayList<>(Controls.summary(draft, draft.faults(), true));
    draft
        .draft()
        .missingEvidence(draft.filing().type())
        .forEach(
            fault ->
                obstacles.add(new Link(Pages.say(fault.cause()), Card.href(id) + "/evidence")));
    Calculation calculation = calculation(draft);
    List<Answers> answers =
        calculation == null
            ? Answers.of(
                draft.form(), draft.entries(), table -> Controls.tableHref(draft, table.name()))
            : calculation.answers();
    return Pages.show(
        Templates.check(
            new Card(draft.filing()),
            calculation,
            obstacles,
            answers,
            changeable(draft),
            FileRow.of(draft.filing(), draft.draft().attachments()),
            draft.drawing(),
            signatureRequest(draft)));
  }

  /**
   * Steps are numbered anew when the draft or its reference data changes, so addresses name both.
   */
  @Path("{id}/revisions/{state}")
  public CalculationPages parts(@RestPath UUID id, @RestPath String state) {
    String number = state.replaceFirst("-.*", "");
    int revision = Parameters.seen(id, number).revision();
    DraftView draft = docket.draft(visitor.caller(), id);
    Calculation calculation = calculation(draft);
    if (calculation == null
        || !state.equals(number + drawn(draft))
        || !draft.draft().changedSince(revision).isEmpty()) {
      throw new Declined(Declined.Ground.CONFLICT, Pages.text("resultsOvertaken"));
    }
    return new CalculationPages(calculation);
  }

  /** Only for those who could make one and cannot submit. */
  private @Nullable Act signatureRequest(DraftView draft) {
    FilingView view = draft.filing();
    return view.allows(Action.REQUEST_SIGNATURE) && !view.allows(Action.SUBMIT)
        ? Proceeding.signatureRequest(docket.history(visitor.caller(), view.id())).orElse(null)
        : null;
  }

  /** The sections in which something is typed; the rest come from the authority's records. */
  private static List<String> changeable(DraftView draft) {
    return draft.form().sections().stream()
        .filter(section -> !draft.typedItems(section).isEmpty())
        .map(Section::name)
        .toList();
  }

  private static @Nullable Calculation calculation(DraftView draft) {
    Outcome outcome = draft.outcome();
    if (outcome == null) {
      return null;
    }
    Card card = new Card(draft.filing());
    return new Calculation(
        card.href() + "/revisions/" + card.filing().revision() + drawn(draft),
        new Link(Pages.word("draftOf", card.title()), card.href() + "/results"),
        draft.form(),
        draft.entries(),
        Reporter.explained(outcome, Wording.READER));
  }

  private static String drawn(DraftView draft) {
    return draft.drawing().stamp().isEmpty() ? "" : "-" + draft.drawing().stamp();
  }
}
