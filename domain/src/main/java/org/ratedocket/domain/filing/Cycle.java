package org.ratedocket.domain.filing;

import java.time.temporal.ChronoUnit;
import org.ratedocket.domain.law.Citation;

/**
 * The periods that have a filing, where the law asks for one only every so many.
 *
 * @param one any period that has a filing
 * @param every how many periods it is from one filing to the next
 */
public record Cycle(Period one, int every, Citation citation) {
  /** The period itself if it has a filing, or else the last before it that has. */
  Period floor(Period period) {
    long months = ChronoUnit.MONTHS.between(one.start(), period.start());
    return period.plus(-Math.floorMod(months / period.length().months(), every));
  }
}
