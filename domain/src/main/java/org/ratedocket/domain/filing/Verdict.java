package org.ratedocket.domain.filing;

import java.util.List;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** What the authority proposes or decides. The last three end an appeal. */
public enum Verdict {
  APPROVE,
  REJECT,
  NOTE,
  UPHOLD,
  VARY,
  REVOKE;

  public static List<Verdict> possibleFor(FilingType type) {
    return switch (type.ending()) {
      case DECIDED -> List.of(APPROVE, REJECT);
      case NOTED -> List.of(NOTE);
      case RULED -> List.of(UPHOLD, VARY, REVOKE);
    };
  }

  public Status status(boolean adjusted) {
    return switch (this) {
      case APPROVE -> adjusted ? Status.APPROVED_WITH_ADJUSTMENTS : Status.APPROVED;
      case REJECT -> Status.REJECTED;
      case NOTE -> Status.NOTED;
      case UPHOLD, VARY, REVOKE -> Status.RULED;
    };
  }

  public boolean takesConditions() {
    return this == APPROVE || this == VARY;
  }

  public Text label() {
    return Labels.FILING.text("verdict." + Codes.of(this));
  }

  /** Whether an appeal can end so after these rulings on its arguments. */
  boolean follows(List<Ruling> rulings) {
    List<Ruling.Outcome> outcomes = rulings.stream().map(Ruling::outcome).toList();
    return this == REVOKE
        ? outcomes.contains(Ruling.Outcome.REVOKED)
        : (this == UPHOLD) == outcomes.stream().allMatch(Ruling.Outcome.UPHELD::equals);
  }
}
