package org.ratedocket.application.dashboard;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.domain.filing.Person;

/** Counts over all the filings that someone may see, made where they are stored. */
public interface Statistics {
  /** The decisions on one company's filings of one type, and the one for the latest period. */
  record Tally(
      String type, String organisation, int decided, int adjusted, int rejected, UUID latest) {}

  /** Calendar days from the first submission to the decision. */
  record Days(int decided, BigDecimal median, int longest) {}

  /** So many filings were first submitted on one day and decided on the other. */
  record Span(LocalDate submitted, LocalDate decided, int filings) {}

  /** Of companies' filings only, the most decisions first. */
  List<Tally> tallies(Listing listing);

  /** Empty if none was decided. Days begin and end in the zone. */
  Optional<Days> days(Listing listing, ZoneId zone);

  List<Span> spans(Listing listing, ZoneId zone);

  /** All who have one of these filings, by name. */
  List<Person> analysts(Listing listing);
}
