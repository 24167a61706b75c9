package org.ratedocket.application.filing;

import java.time.Year;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Draft;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;

/** Where filings and their drafts are kept. */
public interface Filings {
  /**
   * Which filings to list. A null or empty part selects any.
   *
   * @param draftsOf the only organisation whose never-submitted filings are listed
   * @param after the last filing of the page before
   */
  record Selection(
      @Nullable String organisation,
      @Nullable String draftsOf,
      @Nullable String type,
      Set<Status> statuses,
      @Nullable UUID after) {}

  Optional<Filing> get(UUID id);

  /** Holds the filing against other writers until the transaction ends. */
  Optional<Filing> lock(UUID id);

  /** Those of the same type, organisation and period, whatever their matter. */
  List<Filing> about(Subject subject);

  /**
   * The same organisation's last submitted filing of the type, for an earlier period, unless
   * withdrawn. One on the same matter comes first.
   */
  Optional<Filing> before(Subject subject);

  /** A salted hash of all that is stored of the filing now; empty if that is another revision. */
  Optional<String> fingerprint(UUID id, int revision);

  /** The latest started first. */
  List<Filing> select(Selection selection, int most);

  /** In the listing's order, after a filing if one is given, and then skipping so many. */
  List<Filing> list(Listing listing, @Nullable UUID after, int skipped, int most);

  /** Counts no further than {@code most}. */
  int count(Listing listing, int most);

  /** The revision of each filing that has been submitted and is still live. */
  Map<UUID, Integer> openRevisions();

  /**
   * Every organisation's submitted filings for the period, unless withdrawn; the latest started
   * first.
   */
  List<Filing> submittedFor(String type, Period period);

  /** In no order. */
  List<Filing> among(Collection<UUID> ids);

  /** Those of these periods, each with no matter, that were submitted and not withdrawn. */
  Set<Subject> filed(Collection<Subject> periods);

  void save(Filing filing);

  Draft draft(UUID id);

  void saveDraft(UUID id, Draft draft);

  /** Counts from 1 each year. A transaction that fails leaves no gap. */
  int nextNumber(Year year);
}
