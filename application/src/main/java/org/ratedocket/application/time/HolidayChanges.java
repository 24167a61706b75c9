package org.ratedocket.application.time;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the administrator's departures from the built-in holidays are kept. */
public interface HolidayChanges {
  /**
   * One day that differs.
   *
   * @param name of the holiday that was added; null for a built-in one that was removed
   */
  record Change(LocalDate day, @Nullable String name) {}

  /** Holds the calendar against other writers until the transaction ends. */
  void lock(String country);

  List<Change> of(String country);

  /** Differs after any change to any calendar. */
  String stamp();

  void put(String country, Change change);

  void drop(String country, LocalDate day);
}
