package org.ratedocket.domain.filing;

import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** What can be done to a filing. */
public enum Action {
  START,
  EDIT,
  ATTACH,
  DETACH,
  /** Tells the company's signatories that the draft is ready. */
  REQUEST_SIGNATURE,
  DISCARD,
  SUBMIT,
  WITHDRAW,
  TAKE,
  ASSIGN,
  RETURN,
  PROPOSE,
  SEND_BACK,
  DECIDE,
  ADJUST,
  /** Takes an adjustment back. */
  RETRACT,
  NOTE,
  REPORT,
  ASK,
  ANSWER,
  MEET,
  /** Publishes a determination, and opens its comment period. */
  CONSULT,
  COMMENT,
  OPEN_EVIDENCE,
  /** Gives evidence in an appeal. */
  ADDUCE,
  /** Suspends the decision that an appeal is against. */
  SUSPEND,
  /** Gives more time for an answer or for evidence. */
  EXTEND,
  /** Starts another filing, against this one's decision. */
  APPEAL,
  /** Records on a decision what became of an appeal. It follows from an act on the appeal. */
  MARK;

  boolean isOpenIn(Status status) {
    return switch (this) {
      case START, MARK -> false;
      case EDIT, ATTACH, DETACH, REQUEST_SIGNATURE, SUBMIT -> status.hasDraft();
      case DISCARD -> status == Status.DRAFT;
      case WITHDRAW, ANSWER, COMMENT, ADDUCE, EXTEND, SUSPEND ->
          status.isLive() && status != Status.DRAFT;
      case TAKE, ASSIGN -> status == Status.SUBMITTED || status == Status.IN_REVIEW;
      case RETURN, PROPOSE, ADJUST, RETRACT, REPORT, ASK, MEET, CONSULT, OPEN_EVIDENCE ->
          status == Status.IN_REVIEW;
      case SEND_BACK, DECIDE -> status == Status.PROPOSED;
      case NOTE -> status != Status.DRAFT && status != Status.DISCARDED;
      case APPEAL -> status.isDecided();
    };
  }

  /** Only for the analyst who has the filing. */
  boolean isReviewers() {
    return switch (this) {
      case RETURN, PROPOSE, ADJUST, RETRACT, ASK, MEET, CONSULT, OPEN_EVIDENCE -> true;
      default -> false;
    };
  }

  /** Part of the private work on a draft. */
  public boolean isDrafting() {
    return switch (this) {
      case START, EDIT, ATTACH, DETACH, REQUEST_SIGNATURE, DISCARD -> true;
      default -> false;
    };
  }

  /** Part of the authority's deliberation, which the company never sees. */
  public boolean isInternal() {
    return switch (this) {
      case PROPOSE, SEND_BACK, ADJUST, RETRACT, NOTE, REPORT -> true;
      default -> false;
    };
  }

  /** Completes "You cannot …". */
  public Text verb() {
    return Labels.FILING.text("verb." + Codes.of(this));
  }

  /** How the history tells of it. */
  public Text done() {
    return Labels.FILING.text("done." + Codes.of(this));
  }
}
