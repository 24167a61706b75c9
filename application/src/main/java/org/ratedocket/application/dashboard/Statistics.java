package org.ratedocket.application.dashboard;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.domain.filing.Person;

/** Counts over all the filings that someone may see, made where they are stored. */
public interface Statistics {
  /** The decisions on one company's filings of one type, and the one for the latest period. */
  record Tally(
      String type, String organisation, int decided, int adjusted, int rejected, UUID latest) {}

  /** Calendar days from the first submission to the decision. */
  record Days(int decided, BigDecimal median, int longest) {}

  /** A filing's first submission and its decision. */
  record Span(String type, Instant submitted, Instant decided) {}

  /** Of companies' filings only, the most decisions first. A null selects any. */
  List<Tally> tallies(@Nullable String organisation, @Nullable String type);

  /** How many filings have been decided, of all types and organisations. */
  int decisions();

  /** Of those that were decided after the moment; in no order. */
  List<Span> spans(Listing listing, Instant after);

  /** All who have one of these filings, by name. */
  List<Person> analysts(Listing listing);
}
