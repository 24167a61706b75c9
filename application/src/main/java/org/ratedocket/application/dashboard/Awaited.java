package org.ratedocket.application.dashboard;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Condition;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Status;

/**
 * Something that waits on a company.
 *
 * @param day null where none is set
 * @param paper the question or period to reply to
 * @param text what the authority wrote
 * @param party who bears a condition, if it names one
 */
public record Awaited(
    Kind kind,
    FilingView filing,
    @Nullable LocalDate day,
    @Nullable UUID paper,
    String text,
    String party) {

  /** What is asked of the company. */
  public enum Kind {
    CORRECTION,
    ANSWER,
    EVIDENCE,
    COMMENT,
    CONDITION,
    DRAFT
  }

  /** Takes the filing as the company sees it. */
  public static List<Awaited> on(FilingView view) {
    Filing filing = view.filing();
    CaseFile file = filing.caseFile();
    List<Awaited> all = new ArrayList<>();
    if (filing.status() == Status.DRAFT) {
      all.add(new Awaited(Kind.DRAFT, view, view.deadline(), null, "", ""));
    } else if (filing.status() == Status.RETURNED) {
      String reasons = filing.standingStatement().map(Statement::reasons).orElse("");
      all.add(new Awaited(Kind.CORRECTION, view, null, null, reasons, ""));
    }
    if (filing.status().isLive()) {
      file.unanswered().forEach(question -> all.add(reply(Kind.ANSWER, view, question)));
      for (Paper.Window window : file.all(Paper.Window.class)) {
        boolean comments = window.action() == Action.CONSULT;
        // Evidence can be given until the period ends; a company that has commented is done.
        if (file.isRunning(window, view.today()) && (!comments || file.replies(window).isEmpty())) {
          all.add(reply(comments ? Kind.COMMENT : Kind.EVIDENCE, view, window));
        }
      }
    }
    if (file.standing() != Standing.REVOKED && file.standing() != Standing.SUSPENDED) {
      // Nothing records that a condition was met, so none is called overdue.
      for (Condition condition : filing.decision().map(Statement::conditions).orElse(List.of())) {
        if (condition.due() != null && !view.today().isAfter(condition.due())) {
          all.add(
              new Awaited(
                  Kind.CONDITION,
                  view,
                  condition.due(),
                  null,
                  condition.text(),
                  condition.party()));
        }
      }
    }
    return all;
  }

  public boolean overdue() {
    return day != null && filing.today().isAfter(day);
  }

  private static Awaited reply(Kind kind, FilingView view, Paper.Timed paper) {
    return new Awaited(
        kind, view, view.filing().caseFile().due(paper), paper.id(), paper.writing().text(), "");
  }
}
