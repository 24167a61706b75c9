package org.ratedocket.domain.filing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * How a filing type is dealt with.
 *
 * @param byAuthority an analyst drafts it, and no company
 * @param matter what tells apart several filings of a period; null where there is only one
 */
public record Procedure(
    FilingType.Ending ending, boolean byAuthority, @Nullable Text matter, List<Stage> stages) {

  public <S extends Stage> Optional<S> stage(Class<S> kind) {
    return stages.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  public boolean isAppeal() {
    return ending == FilingType.Ending.RULED;
  }

  /** The working days that the law gives to a comment or evidence period, if it does. */
  public Optional<Integer> workingDays(Action opening) {
    return switch (opening) {
      case CONSULT -> stage(Stage.Comments.class).map(Stage.Comments::workingDays);
      case OPEN_EVIDENCE ->
          stage(Stage.AppealEvidence.class).map(Stage.AppealEvidence::workingDays);
      default -> Optional.empty();
    };
  }

  /** Why this procedure has no room for the act, on this day in the regime's time zone. */
  public Optional<Declined> objection(Action action, Filing filing, LocalDate today) {
    CaseFile file = filing.caseFile();
    Optional<Text> reason =
        !has(action)
            ? Optional.of(Labels.FILING.text("notInProcedure", action.verb()))
            : switch (action) {
              case PROPOSE -> outstanding(filing, today).stream().findFirst();
              case ANSWER -> unless(!file.all(Paper.Question.class).isEmpty(), "noQuestion");
              case COMMENT -> unless(file.window(Action.CONSULT).isPresent(), "noCommentPeriod");
              case ADDUCE ->
                  unless(file.window(Action.OPEN_EVIDENCE).isPresent(), "noEvidencePeriod");
              case CONSULT, OPEN_EVIDENCE ->
                  unless(
                      file.window(action).filter(open -> file.isRunning(open, today)).isEmpty(),
                      "periodRunning");
              case EXTEND -> unless(!file.all(Paper.Timed.class).isEmpty(), "nothingToExtend");
              case RETRACT -> unless(!filing.adjustments().isEmpty(), "noAdjustment");
              case SUSPEND ->
                  unless(file.all(Paper.Suspension.class).isEmpty(), "alreadySuspended");
              case APPEAL -> unless(file.standing() != Standing.REVOKED, "alreadyRevoked");
              default -> Optional.empty();
            };
    return reason.map(text -> new Declined(Declined.Ground.CONFLICT, text));
  }

  /** What must still happen before a decision can be proposed. */
  public List<Text> outstanding(Filing filing, LocalDate today) {
    CaseFile file = filing.caseFile();
    List<Text> outstanding = new ArrayList<>();
    for (Stage stage : stages) {
      if (stage instanceof Stage.Reports) {
        Stream.of(Paper.StaffReport.Kind.values())
            .filter(kind -> !file.hasReport(kind, filing.versions()))
            .forEach(
                kind ->
                    outstanding.add(
                        Labels.FILING.text("reportNeeded", kind.label(), stage.citation())));
      } else if (stage instanceof Stage.Comments && file.window(Action.CONSULT).isEmpty()) {
        outstanding.add(Labels.FILING.text("commentPeriodNeeded", stage.citation()));
      }
    }
    for (Paper.Window window : file.all(Paper.Window.class)) {
      if (file.isRunning(window, today)) {
        outstanding.add(
            Labels.FILING.text("stillRunning." + Codes.of(window.action()), file.due(window)));
      }
    }
    return outstanding;
  }

  Procedure with(Stage stage) {
    return new Procedure(
        ending, byAuthority, matter, Stream.concat(stages.stream(), Stream.of(stage)).toList());
  }

  private boolean has(Action action) {
    return switch (action) {
      // The authority changes its own determination in the draft.
      case ADJUST, RETRACT -> ending == FilingType.Ending.DECIDED && !byAuthority;
      // A determination waits only for comments, whose period the law does not let be extended.
      case ASK, ANSWER, EXTEND -> !byAuthority;
      case MEET -> stage(Stage.Meeting.class).isPresent();
      case CONSULT, COMMENT -> stage(Stage.Comments.class).isPresent();
      case OPEN_EVIDENCE, ADDUCE, SUSPEND -> isAppeal();
      case APPEAL -> !isAppeal();
      default -> true;
    };
  }

  private static Optional<Text> unless(boolean fine, String key) {
    return fine ? Optional.empty() : Optional.of(Labels.FILING.text(key));
  }
}
