package org.ratedocket.application.dashboard;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.filing.Sight;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Status;

/** What the authority has decided, and how long it took. */
public final class Outcomes {
  /** One company's decided filings of one type. Their amounts are never added up. */
  public record Series(Statistics.Tally tally, FilingView latest) {}

  /** The law's time to decide in, and how many decisions kept to it. */
  public record Statutory(Stage.DecisionTime time, int kept) {}

  /** For one type; {@code statutory} is null where its law sets no time. */
  public record Pace(FilingType type, Statistics.Days days, @Nullable Statutory statutory) {}

  private final Archive archive;
  private final Statistics statistics;
  private final Catalogue catalogue;
  private final Lists lists;

  /** Of every decision so far, by the calendars that had this stamp. */
  private DecisionTimes all;

  private String calendarStamp = "";

  public Outcomes(Archive archive, Statistics statistics, Catalogue catalogue, Lists lists) {
    this.archive = archive;
    this.statistics = statistics;
    this.catalogue = catalogue;
    this.lists = lists;
    this.all = new DecisionTimes(catalogue);
  }

  /** The filings that were approved or rejected, the latest period first. */
  public static Search claims(@Nullable String organisation, @Nullable String type) {
    return Search.of(organisation, status -> status.isApproved() || status == Status.REJECTED)
        .ofType(type)
        .latestFirst(Search.Key.PERIOD);
  }

  /** Each of the companies' decided claims, for the search's organisation and type. */
  public Stream<FilingView> claims(Caller caller, Search search) {
    String own = Sight.ofStaff(caller).organisation();
    return lists.stream(caller, claims(search.organisation(), search.type()))
        .filter(
            view ->
                !view.filing().subject().isDetermination()
                    && !view.filing().subject().organisation().equals(own));
  }

  public List<Statistics.Tally> tallies(
      Caller caller, @Nullable String organisation, @Nullable String type) {
    String own = Sight.ofStaff(caller).organisation();
    return archive.transactions().run(() -> statistics.tallies(organisation, type)).stream()
        .filter(tally -> !tally.organisation().equals(own))
        .toList();
  }

  /** For the tallies that are shown. */
  public List<Series> series(Caller caller, List<Statistics.Tally> tallies) {
    List<UUID> ids = tallies.stream().map(Statistics.Tally::latest).toList();
    Map<UUID, FilingView> latest = new HashMap<>();
    archive
        .transactions()
        .run(() -> lists.views(caller, archive.filings().among(ids)))
        .forEach(view -> latest.put(view.id(), view));
    return tallies.stream()
        .map(tally -> new Series(tally, requireNonNull(latest.get(tally.latest()))))
        .toList();
  }

  /** For each type that has a decision among the filings that the search selects. */
  public List<Pace> paces(Caller caller, Search search) {
    Listing listing = Listing.of(Sight.ofStaff(caller), search);
    boolean whole = listing.sight().organisation() == null && search.selectsAll();
    return archive
        .transactions()
        .run(
            () ->
                whole
                    ? pacesOfAll(listing, archive.timetable().calendarStamp())
                    : times(listing).paces());
  }

  /** All who are the analyst of some filing. */
  public List<Person> analysts(Caller caller) {
    Listing listing = Listing.of(Sight.ofStaff(caller), Search.of(null, status -> true));
    return archive.transactions().run(() -> statistics.analysts(listing));
  }

  /** A decision never changes, so only the new ones are read. */
  private synchronized List<Pace> pacesOfAll(Listing listing, String calendars) {
    int decisions = statistics.decisions();
    boolean holds = calendars.equals(calendarStamp) && decisions >= all.count();
    // Until the end, so that a failure half way leaves nothing that is trusted.
    calendarStamp = "";
    if (holds && decisions > all.count()) {
      all.add(statistics.spans(listing, all.latest()), archive.timetable().knowing(List.of()));
    }
    // One is missing if it was committed after a later one had been read.
    if (!holds || all.count() < decisions) {
      all = times(listing);
    }
    calendarStamp = calendars;
    return all.paces();
  }

  private DecisionTimes times(Listing listing) {
    DecisionTimes times = new DecisionTimes(catalogue);
    times.add(statistics.spans(listing, times.latest()), archive.timetable().knowing(List.of()));
    return times;
  }
}
