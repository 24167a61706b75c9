package org.ratedocket.domain.filing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reasoned act: a return, a proposal, a sending back, a decision or a withdrawal.
 *
 * @param verdict only for a proposal or a decision, as are the parts after the reasons
 * @param reasons may be empty only where a filing is noted without observations
 * @param allowed the main result after adjustments, in a decision that approves with some
 */
public record Statement(
    Action action,
    @Nullable Verdict verdict,
    String reasons,
    List<Condition> conditions,
    @Nullable Conclusion finding,
    List<Ruling> rulings,
    Submission.@Nullable Headline allowed,
    Person by,
    Instant at) {

  public Statement allowing(Submission.@Nullable Headline headline) {
    return new Statement(action, verdict, reasons, conditions, finding, rulings, headline, by, at);
  }
}
