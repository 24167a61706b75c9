package org.ratedocket.domain.filing;

import java.util.Set;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** Where a filing stands. */
public enum Status {
  DRAFT,
  SUBMITTED,
  IN_REVIEW,
  PROPOSED,
  RETURNED,
  APPROVED,
  APPROVED_WITH_ADJUSTMENTS,
  REJECTED,
  NOTED,
  /** An appeal whose arguments have been ruled on. */
  RULED,
  WITHDRAWN,
  /** A draft given up before it was ever submitted. */
  DISCARDED;

  /** A filing for information is never approved; taking note is all the acceptance that it gets. */
  public static final Set<Status> ACCEPTED = Set.of(APPROVED, APPROVED_WITH_ADJUSTMENTS, NOTED);

  /** Someone can still act on it. A company has one live filing for a type and period. */
  public boolean isLive() {
    return hasDraft() || isWithAuthority();
  }

  public boolean hasDraft() {
    return this == DRAFT || this == RETURNED;
  }

  public boolean isWithAuthority() {
    return this == SUBMITTED || this == IN_REVIEW || this == PROPOSED;
  }

  /** That a proposal exists is the authority's own business. */
  public Status asCompanySees() {
    return this == PROPOSED ? IN_REVIEW : this;
  }

  public Text label() {
    return Labels.FILING.text("status." + Codes.of(this));
  }

  public boolean isApproved() {
    return this == APPROVED || this == APPROVED_WITH_ADJUSTMENTS;
  }

  public boolean isDecided() {
    return isApproved() || this == REJECTED || this == NOTED || this == RULED;
  }
}
