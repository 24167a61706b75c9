package org.ratedocket.application.filing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;

/**
 * What follows from each open filing, kept in order between requests. Such things rest on the law's
 * dates, which the database does not know. Each reading asks it for the revisions of the open
 * filings and works out only those that changed, so it shows every node's acts at once.
 */
public final class Worklist<T> {
  private record Item<T>(UUID filing, T value) {}

  private final Archive archive;
  private final Comparator<Item<T>> order;
  private final List<ZoneId> zones;

  private List<Object> circumstances = List.of();
  private Map<UUID, Integer> revisions = Map.of();
  private List<Item<T>> items = List.of();
  private List<T> values = List.of();

  public Worklist(Archive archive, Catalogue catalogue, Comparator<T> order) {
    this.archive = archive;
    this.order = Comparator.comparing(Item::value, order);
    this.zones = catalogue.filingTypes().stream().map(FilingType::zone).distinct().toList();
  }

  /**
   * In a transaction that has changed no filing.
   *
   * @param work may rest on the filing, the day in its zone, the calendars and {@code given}, and
   *     on nothing else: not on who asks, nor on their language
   */
  public List<T> read(Instant now, Object given, Function<Filing, List<T>> work) {
    List<LocalDate> days = zones.stream().map(zone -> LocalDate.ofInstant(now, zone)).toList();
    return update(
        List.of(days, archive.timetable().calendarStamp(), given),
        archive.filings().openRevisions(),
        work);
  }

  private synchronized List<T> update(
      List<Object> present, Map<UUID, Integer> stored, Function<Filing, List<T>> work) {
    Map<UUID, Integer> known = present.equals(circumstances) ? revisions : Map.of();
    Set<UUID> changed = new HashSet<>();
    stored.forEach(
        (id, revision) -> {
          if (!revision.equals(known.get(id))) {
            changed.add(id);
          }
        });
    if (changed.isEmpty() && stored.size() == revisions.size()) {
      return values;
    }
    List<Item<T>> next = new ArrayList<>(items);
    next.removeIf(item -> changed.contains(item.filing()) || !stored.containsKey(item.filing()));
    for (Filing filing : changed.isEmpty() ? List.<Filing>of() : archive.filings().among(changed)) {
      // It may have been closed since its revision was read.
      if (filing.status().isLive()) {
        work.apply(filing).forEach(value -> next.add(new Item<>(filing.id(), value)));
      }
    }
    next.sort(order);
    circumstances = present;
    revisions = stored;
    items = next;
    values = next.stream().map(Item::value).toList();
    return values;
  }
}
