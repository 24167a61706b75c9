package org.ratedocket.web.calculator;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Description;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.filing.Adopting;
import org.ratedocket.application.limit.Budget;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.billing.RouteMap;
import org.ratedocket.web.draft.LooseEditor;
import org.ratedocket.web.draft.Part;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.json.ProblemJson;
import org.ratedocket.web.page.Carried;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.Calculation;

/** A calculator's page: the results of some inputs, and those inputs ready to be changed. */
@RequestScoped
class Desk {
  private static final int MOST_MAPS = 3;
  private static final int MOST_IN_SUMMARY = 20;

  /** A section of the form; {@code title} is empty where its table's own would repeat it. */
  public record Group(String title, List<Part> parts) {}

  /**
   * The form.
   *
   * @param inputs packed
   * @param unlisted how many more faults there are
   */
  public record Sheet(
      String href,
      String inputs,
      List<Group> groups,
      List<Link> errors,
      int unlisted,
      String limits) {}

  @CheckedTemplate(basePath = "calculator")
  static class Templates {
    static native TemplateInstance desk(
        Description calculator,
        boolean example,
        @Nullable Calculation calculation,
        List<RouteMap> maps,
        Sheet sheet,
        boolean offersDraft,
        boolean isFiled);

    static native TemplateInstance signIn(String title, String href);

    static native TemplateInstance table(Description calculator, Sheet sheet);
  }

  private final Carried carried;
  private final Gate gate;
  private final Visitor visitor;
  private final Offered offered;
  private final Adopting adopting;

  Desk(Carried carried, Gate gate, Visitor visitor, Offered offered, Adopting adopting) {
    this.carried = carried;
    this.gate = gate;
    this.visitor = visitor;
    this.offered = offered;
    this.adopting = adopting;
  }

  Calculation example(Calculator calculator) {
    String href = Offered.href(calculator);
    return calculation(
        calculator,
        offered.example(calculator),
        href + "/example",
        new Link(Pages.word("exampleOf", calculator.title()), href));
  }

  Calculation own(Calculator calculator, Entries entries) {
    String href = Offered.href(calculator) + "/own";
    return calculation(
        calculator,
        entries,
        href + "/parts",
        new Link(Pages.word("ownCalculation", calculator.title()), href));
  }

  /** Gives them packed. */
  String carry(Calculator calculator, Entries entries) {
    String packed = Packed.of(entries);
    String href = Offered.href(calculator);
    carried.carry(
        Map.of(Packed.NAME, packed),
        href + "/own",
        href + "/own",
        href + "/what-if",
        AdoptionPages.href(calculator));
    return packed;
  }

  /** Pages that have an address of their own keep their links. */
  private String carryToDraft(Calculator calculator, Entries entries) {
    String packed = Packed.of(entries);
    carried.carry(
        Map.of(Packed.NAME, packed),
        Offered.href(calculator) + "/own",
        AdoptionPages.href(calculator));
    return packed;
  }

  Response showExample(Calculator calculator) {
    Calculation example = example(calculator);
    return page(calculator, calculator.form().tidy(example.entries()), true, example, List.of());
  }

  Response showBlank(Calculator calculator) {
    return page(calculator, Entries.NONE, false, null, List.of());
  }

  /** With their results, or else with their faults. */
  Response show(Calculator calculator, Entries entries, Budget budget) {
    try {
      return budget.run(
          () ->
              offered.isExample(calculator, entries)
                  ? showExample(calculator)
                  : page(calculator, entries, false, own(calculator, entries), List.of()));
    } catch (Refusal refusal) {
      // What was typed is handed back even when the time for calculating it has run out.
      return Budget.aside(() -> page(calculator, entries, false, null, refusal.faults()));
    }
  }

  /** Nothing is stored, so this page holds the inputs while the visitor signs in beside it. */
  Response towardsDraft(Calculator calculator, Entries entries) {
    if (offersDraft(calculator)) {
      return Response.temporaryRedirect(URI.create(AdoptionPages.href(calculator))).build();
    }
    carry(calculator, entries);
    return Pages.show(Templates.signIn(Pages.say(calculator.title()), Offered.href(calculator)));
  }

  Response showReference(Calculator calculator, Entries entries) {
    carry(calculator, entries);
    return Pages.show(
        CalculatorPages.Templates.reference(Description.of(calculator, Wording.READER)));
  }

  Response showTable(Calculator calculator, Entries entries, Table table, int page) {
    // Only this table's own values are checked, and an empty one is no fault yet.
    List<Fault> faults;
    try {
      calculator.form().read(entries);
      faults = List.of();
    } catch (Refusal refusal) {
      faults =
          refusal.faults().stream()
              .filter(
                  fault ->
                      fault.place() != null
                          && fault.place().row() > 0
                          && fault.place().input().equals(table.name()))
              .toList();
    }
    int within = Window.page(page, entries.rows(table.name()).size()).page();
    Group group = new Group("", LooseEditor.parts(List.of(table), entries, faults, within));
    return Pages.show(
        Templates.table(
            Description.of(calculator, Wording.READER),
            new Sheet(
                Offered.href(calculator),
                carry(calculator, entries),
                List.of(group),
                List.of(),
                0,
                gate.limits())));
  }

  private Response page(
      Calculator calculator,
      Entries entries,
      boolean example,
      @Nullable Calculation calculation,
      List<Fault> faults) {
    Form form = calculator.form();
    List<Link> errors =
        faults.stream()
            .limit(MOST_IN_SUMMARY)
            .map(
                fault ->
                    new Link(
                        Pages.say(Places.describe(form, fault)),
                        fault.place() == null ? null : LooseEditor.anchor(fault.place(), entries)))
            .toList();
    List<Group> groups =
        form.sections().stream()
            .map(
                section ->
                    new Group(
                        section.items().get(0) instanceof Table ? "" : Pages.say(section.title()),
                        LooseEditor.parts(section.items(), entries, faults, 0)))
            .toList();
    Sheet sheet =
        new Sheet(
            Offered.href(calculator),
            example || entries.equals(Entries.NONE)
                ? carryToDraft(calculator, entries)
                : carry(calculator, entries),
            groups,
            errors,
            faults.size() - errors.size(),
            gate.limits());
    return Pages.show(
        faults.isEmpty() ? 200 : ProblemJson.UNPROCESSABLE,
        Templates.desk(
            Description.of(calculator, Wording.READER),
            example,
            calculation,
            calculation == null ? List.of() : RouteMap.of(calculator, entries, MOST_MAPS),
            sheet,
            offersDraft(calculator),
            !visitor.isSignedIn() && offered.isFiled(calculator)));
  }

  private boolean offersDraft(Calculator calculator) {
    return visitor.isSignedIn()
        && visitor.caller().has(Role.FILER, Role.ANALYST)
        && !adopting.types(visitor.caller(), calculator).isEmpty();
  }

  private static Calculation calculation(
      Calculator calculator, Entries entries, String base, Link home) {
    return new Calculation(
        base,
        home,
        calculator.form(),
        entries,
        Reporter.explained(calculator.calculate(entries), Wording.READER));
  }
}
