package org.ratedocket.domain.filing;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.form.Entries;

/** What is known of a draft without asking those who type it. */
public interface Circumstances {
  Period period();

  /** The id of the company, or {@link Subject#AUTHORITY}. */
  String author();

  String matter();

  /** What has been typed so far, right or wrong. */
  Entries entered();

  /** The day of the first submission in the regime's time zone; until then, today. */
  LocalDate filedOn();

  Optional<LocalDate> commentsOpenedOn();

  /** By the authority's own calendar. */
  WorkingDays workingDays();

  /** The other submitted filings of a type by the same author, the latest started first. */
  List<Precedent> own(String type);

  /** The other filings of this type and period whose approval is in force, whoever filed them. */
  List<Precedent> approvedForPeriod();

  /** One of the author's own invoices, with the flights on it that have these references. */
  Optional<Invoiced> invoice(String number, Set<String> flights);
}
