package org.ratedocket.domain.filing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.form.Unreadable;

/**
 * When a filing type is filed.
 *
 * @param cycle null where every period has a filing
 * @param deadline null where the law sets none
 * @param milestones later dates in the procedure
 */
public record Schedule(
    @Nullable Cycle cycle,
    FilingType.@Nullable Milestone deadline,
    List<FilingType.Milestone> milestones) {
  static final Schedule NONE = new Schedule(null, null, List.of());

  Period floor(Period period) {
    return cycle == null ? period : cycle.floor(period);
  }

  Period next(Period period) {
    return floor(period).plus(cycle == null ? 1 : cycle.every());
  }

  Period previous(Period period) {
    return floor(period.plus(-1));
  }

  /** Throws {@link Unreadable} if the period has no filing. */
  Period require(Period period) {
    if (cycle != null && !floor(period).equals(period)) {
      throw new Unreadable(
          Labels.FILING.text(
              "offCycle",
              period.shown(),
              cycle.citation().text(),
              previous(period).shown(),
              next(period).shown()));
    }
    return period;
  }
}
