package org.ratedocket.web.whatif;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Description;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Side;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.application.whatif.Answer;
import org.ratedocket.application.whatif.Basis;
import org.ratedocket.application.whatif.Impacts;
import org.ratedocket.application.whatif.Lever;
import org.ratedocket.application.whatif.Levers;
import org.ratedocket.application.whatif.Question;
import org.ratedocket.application.whatif.WhatIf;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.calculator.Offered;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.json.ProblemJson;
import org.ratedocket.web.page.Carried;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.report.Calculation;
import org.ratedocket.web.report.CalculationPages;

/** A what-if's page and its parts. Each sends the changes back, since none is stored. */
@RequestScoped
class WhatIfPage {
  private static final Pattern PART = Pattern.compile("(actual|supposed)/(.+)");

  /**
   * What heads the page.
   *
   * @param calculator null for a filing
   * @param card null for a public calculation
   * @param bases the filing's figures to start from; the present one leads nowhere
   * @param caution what else to know of the figures; may be empty
   * @param impact where staff try parameters on all such filings; empty for others
   */
  public record Head(
      String href,
      @Nullable Description calculator,
      @Nullable Card card,
      List<Link> bases,
      String caution,
      String impact,
      Map<String, String> carried) {}

  @CheckedTemplate(basePath = "whatif")
  static class Templates {
    static native TemplateInstance whatIf(
        Head head,
        @Nullable Shown shown,
        List<Boxes> groups,
        @Nullable Menus menus,
        Typed typed,
        Complaints complaints);
  }

  private final Carried carried;
  private final Offered offered;

  WhatIfPage(Carried carried, Offered offered) {
    this.offered = offered;
    this.carried = carried;
  }

  Response show(Origin origin, Typed typed, Budget budget) {
    carry(origin, origin.carried());
    WhatIf whatIf;
    try {
      whatIf = new WhatIf(origin.calculator(), origin.entries(), budget);
    } catch (Refusal refusal) {
      Complaints faults = complaints(refusal, origin, List.of());
      return Pages.show(
          faults.status(), Templates.whatIf(head(origin), null, List.of(), null, typed, faults));
    }
    Question question = typed.question(whatIf.levers());
    Menus menus = Menus.of(whatIf);
    try {
      Answer answer = whatIf.answer(question);
      carry(origin, Typed.carrying(origin.carried(), answer.scenario()));
      Map<String, String> values = new HashMap<>();
      answer
          .scenario()
          .changes()
          .forEach(change -> values.put(change.lever().id(), change.value()));
      return Pages.show(
          Templates.whatIf(
              head(origin),
              question.isEmpty() ? null : Shown.of(origin, answer),
              Boxes.of(whatIf.levers(), values),
              menus,
              typed,
              Complaints.NONE));
    } catch (Refusal refusal) {
      // What was typed is handed back even when the time for calculating it has run out.
      return Budget.aside(
          () -> {
            Complaints complaints =
                complaints(
                    refusal, origin, whatIf.levers().listed().stream().map(Lever::id).toList());
            return Pages.show(
                complaints.status(),
                Templates.whatIf(
                    head(origin),
                    null,
                    Boxes.of(whatIf.levers(), question.changes()),
                    menus,
                    typed,
                    complaints));
          });
    }
  }

  /** Such as {@code supposed/steps/3}. */
  Response part(Origin origin, String path, Typed typed, UriInfo uri, Budget budget) {
    Matcher part = PART.matcher(path);
    if (!part.matches()) {
      throw new NotFoundException();
    }
    WhatIf whatIf = new WhatIf(origin.calculator(), origin.entries(), budget);
    Answer answer = whatIf.answer(Question.of(typed.question(whatIf.levers()).changes()));
    carry(origin, Typed.carrying(origin.carried(), answer.scenario()));
    if (part.group(1).equals("actual")) {
      return new CalculationPages(origin.actual(answer.actual())).part(part.group(2), uri);
    }
    Calculation supposed = origin.supposed(answer);
    carried.markAsWhatIf();
    return new CalculationPages(supposed, origin.workbook(answer, supposed.report()))
        .part(part.group(2), uri);
  }

  private void carry(Origin origin, Map<String, String> values) {
    carried.carry(values, origin.href(), origin.href(), Offered.href(origin.calculator()) + "/own");
  }

  /** A fault is at a lever's box, at a control of the questions, or at an input that has no box. */
  static Complaints complaints(Refusal refusal, Origin origin, List<String> levers) {
    Form form = origin.calculator().form();
    return new Complaints(
        ProblemJson.UNPROCESSABLE,
        refusal.faults().stream()
            .limit(20)
            .map(
                fault -> {
                  Place place = fault.place();
                  if (place == null || !Levers.isOwn(fault)) {
                    String id = place == null ? "" : Lever.Input.id(place);
                    return new Link(
                        Pages.say(Places.describe(form, fault)),
                        levers.contains(id) ? "#" + Typed.PREFIX + id : null);
                  }
                  return new Link(
                      Pages.say(fault.cause()),
                      "#" + (levers.contains(place.input()) ? Typed.PREFIX : "") + place.input());
                })
            .toList());
  }

  private Head head(Origin origin) {
    Basis basis = origin.basis();
    if (basis == null) {
      return new Head(
          origin.href(),
          Description.of(origin.calculator(), Wording.READER),
          null,
          List.of(),
          offered.isExample(origin.calculator(), origin.entries())
              ? Pages.word("exampleIsMadeUp")
              : "",
          "",
          origin.carried());
    }
    FilingView view = basis.filing();
    List<Link> bases =
        Basis.codes(view).stream()
            .map(
                code ->
                    new Link(
                        Origin.basisName(code),
                        code.equals(basis.code())
                            ? null
                            : origin.href() + "?" + Origin.BASIS + "=" + code))
            .toList();
    return new Head(
        origin.href(),
        null,
        new Card(view),
        bases,
        basis.isUnderOtherCode() ? Pages.word("whatIfOtherCode") : "",
        view.side() == Side.AUTHORITY && Impacts.canRun(view.type())
            ? "/what-if?type=" + view.type().id()
            : "",
        origin.carried());
  }
}
