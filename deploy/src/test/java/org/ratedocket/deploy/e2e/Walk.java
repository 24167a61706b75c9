package org.ratedocket.deploy.e2e;

import static java.util.stream.Collectors.joining;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.json.CalculationRequest;

/** The stretches that every filing's walk through the browser has in common. */
final class Walk {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  private Walk() {}

  /**
   * From the task list to the evidence page: types the example's values, and uploads its tables.
   */
  static void fillInExample(Actor filer, String filing, String typeId) {
    FilingType type = CATALOGUE.filingType(typeId);
    Entries example = CalculationRequest.example(type.calculator(), CATALOGUE).entries();
    filer.opens(filing).checks(typeId + "-tasks");
    filer.page().locator(".govuk-task-list__link").first().click();
    for (Section section : type.calculator().form().sections()) {
      filer.sees(Wording.ENGLISH.say(section.title()));
      for (Item item : section.items()) {
        Entry entry = example.fields().get(item.name());
        if (entry != null && !item.equals(type.periodField())) {
          filer.enters(filer.page().locator("#in-" + item.name()), entry.text());
        } else if (item instanceof Table table
            && !example.rows(table.name()).isEmpty()
            && filer.page().locator("[value='import:" + table.name() + "']").count() > 0) {
          upload(filer, table, example.rows(table.name()));
        }
      }
      boolean asked = type.askedForm().section(section.name()).isPresent();
      filer.checks(typeId + "-" + section.name()).presses(asked ? "Save and continue" : "Continue");
    }
    filer.sees("Attached files");
  }

  static void attach(Actor filer, String name) {
    filer
        .picksFile(name, (name.endsWith(".pdf") ? "%PDF-" : "") + "Made up for a test.")
        .presses("Attach")
        .sees(name);
  }

  static void submit(DemoAccount account, String filing, String name) {
    try (Actor signatory = Actor.signedIn(account)) {
      signatory.opens(filing).presses("Check the answers and submit").checks(name + "-check");
      signatory
          .presses("Submit")
          .sees("Submitted. This version is sealed", "RD-")
          .checks(name + "-submitted");
    }
  }

  static void proposeAndDecide(String filing, String verdict, String reasons, String name) {
    try (Actor analyst = Actor.signedIn(ANALYST)) {
      analyst.opens("/queue").checks(name + "-queue");
      analyst.page().locator("a[href='" + filing + "']").click();
      analyst.presses("Take for review").checks(name + "-review");
      analyst.presses("Propose a decision").ticks(verdict);
      analyst.page().fill("#reasons", reasons);
      if (analyst.page().locator("#finding").count() > 0) {
        analyst.ticks("Yes").types("Reasons for the finding", "It takes much of the profit.");
      }
      analyst
          .checks(name + "-propose")
          .presses("Propose a decision")
          .sees("Proposal: " + verdict)
          .doesNotSee("Take for review");
    }
    try (Actor approver = Actor.signedIn(APPROVER)) {
      approver.sees("For your decision").page().locator("a[href='" + filing + "']").click();
      approver
          .presses("Decide")
          .checks(name + "-decide")
          .presses("Record the decision")
          .sees("Decision:")
          .checks(name + "-decided");
    }
  }

  private static void upload(Actor filer, Table table, List<Map<String, Entry>> rows) {
    List<String> columns =
        table.columns().stream()
            .map(Field::name)
            .filter(column -> rows.stream().anyMatch(row -> row.containsKey(column)))
            .toList();
    Stream<String> lines =
        rows.stream()
            .map(
                row ->
                    columns.stream()
                        .map(
                            column ->
                                row.containsKey(column) ? '"' + row.get(column).text() + '"' : "")
                        .collect(joining(",")));
    filer.page().click("[value='import:" + table.name() + "']");
    filer.picksFile(
        table.name() + ".csv",
        Stream.concat(Stream.of(String.join(",", columns)), lines).collect(joining("\n")));
    filer.presses("Show the preview").presses("Confirm the import").sees("Saved.");
  }
}
