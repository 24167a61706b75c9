package org.ratedocket.application.time;

import java.time.Instant;
import java.time.LocalDate;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;

/**
 * The authority's grant of more time for one filing, which need not have been started.
 *
 * @param from the deadline until then
 * @param until the last day of the new deadline, in the regime's time zone
 */
public record Extension(
    Subject subject, LocalDate from, LocalDate until, String reasons, Person by, Instant at) {}
