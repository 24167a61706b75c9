package org.ratedocket.domain.filing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An obligation that comes with a decision.
 *
 * @param party who bears it; empty for the company that filed
 */
public record Condition(String party, String text, @Nullable LocalDate due) {}
