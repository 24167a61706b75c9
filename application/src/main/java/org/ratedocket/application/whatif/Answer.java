package org.ratedocket.application.whatif;

import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Outcome;

/**
 * A what-if with all that was asked of it.
 *
 * @param scenario the changes that were asked for, and the value that was solved for
 * @param sensitivity null unless it was asked for
 * @param solution the same
 */
public record Answer(
    Outcome actual,
    Scenario scenario,
    Outcome supposed,
    @Nullable Sensitivity sensitivity,
    @Nullable Solution solution) {}
