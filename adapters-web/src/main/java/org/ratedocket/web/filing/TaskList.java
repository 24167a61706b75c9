package org.ratedocket.web.filing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.filing.DraftView;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Section;
import org.ratedocket.web.page.Pages;

/**
 * How far a draft has come.
 *
 * @param headline null until the draft can be calculated
 */
public record TaskList(
    List<Task> parts, int obstacles, Report.@Nullable Value headline, long warnings) {
  /** A part of the draft. A finished one has no colour, so that the eye goes to the others. */
  public record Task(String title, String href, String status, String colour) {}

  static TaskList of(DraftView draft) {
    String href = Card.href(draft.filing().id());
    List<Task> parts = new ArrayList<>();
    for (Section section : draft.form().sections()) {
      if (!draft.shownItems(section).isEmpty()) {
        parts.add(task(draft, section, href + "/sections/" + section.name()));
      }
    }
    boolean missing = !draft.draft().missingEvidence(draft.filing().type()).isEmpty();
    String evidence =
        missing
            ? "taskNotStarted"
            : draft.draft().attachments().isEmpty() ? "taskOptional" : "taskDone";
    parts.add(task(Pages.word("evidence"), href + "/evidence", evidence));
    Optional<Report> report =
        Optional.ofNullable(draft.outcome())
            .map(outcome -> Reporter.brief(outcome, Wording.READER));
    long warnings =
        report.stream()
            .flatMap(known -> known.findings().stream())
            .filter(Report.Remark::isWarning)
            .count();
    return new TaskList(
        parts,
        draft.obstacles().size(),
        report.flatMap(Report::headlineValue).orElse(null),
        warnings);
  }

  private static Task task(DraftView draft, Section section, String href) {
    List<Fault> faults =
        draft.faults().stream().filter(fault -> section.holds(fault.place())).toList();
    boolean begun =
        draft.typedItems(section).stream()
            .anyMatch(item -> draft.draft().entries().has(item.name()));
    String status;
    if (faults.isEmpty()) {
      status =
          begun ? "taskDone" : draft.typedItems(section).isEmpty() ? "taskDrawn" : "taskOptional";
    } else if (faults.stream()
        .allMatch(fault -> draft.drawing().source(fault.place()).isPresent())) {
      status = "taskWaiting";
    } else if (!begun) {
      status = "taskNotStarted";
    } else {
      status =
          faults.stream()
                  .allMatch(
                      fault ->
                          fault.isOmission() || draft.drawing().source(fault.place()).isPresent())
              ? "taskBegun"
              : "taskFaulty";
    }
    return task(
        Pages.say(section.title()),
        status.equals("taskBegun") ? href + "?check=true" : href,
        status);
  }

  private static Task task(String title, String href, String status) {
    String colour =
        Map.of(
                "taskNotStarted",
                "blue",
                "taskBegun",
                "yellow",
                "taskWaiting",
                "orange",
                "taskFaulty",
                "red",
                "taskOptional",
                "grey")
            .getOrDefault(status, "");
    return new Task(title, href, Pages.word(status), colour);
  }
}
