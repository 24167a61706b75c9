package org.ratedocket.application.time;

import java.time.Clock;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** Everyone reads the holiday calendars, and an administrator adds and removes days. */
public final class Calendars {
  private static final Pattern NAME = Pattern.compile("\\P{C}{1,100}");

  /** How a day came to be listed. */
  public enum Origin {
    BUILT_IN,
    ADDED,
    /** A built-in holiday that is a working day here. */
    REMOVED;

    public Text label() {
      return Labels.TIME.text("origin." + Codes.of(this));
    }
  }

  /** A holiday, or a day that would be one had it not been removed. */
  public record Day(LocalDate day, Text name, Origin origin) {
    public boolean isHoliday() {
      return origin != Origin.REMOVED;
    }
  }

  private final Transactions transactions;
  private final HolidayChanges changes;
  private final History history;
  private final Catalogue catalogue;
  private final Clock clock;

  public Calendars(
      Transactions transactions,
      HolidayChanges changes,
      History history,
      Catalogue catalogue,
      Clock clock) {
    this.transactions = transactions;
    this.changes = changes;
    this.history = history;
    this.catalogue = catalogue;
    this.clock = clock;
  }

  /** The countries of the regimes. */
  public List<String> countries() {
    return catalogue.regimes().stream().map(Regime::country).distinct().sorted().toList();
  }

  /** This year if none is given. */
  public Year year(@Nullable String typed) {
    return typed == null
        ? Year.now(clock)
        : Labels.read("year", () -> Calendar.YEAR.read(typed.strip()));
  }

  public List<Day> days(String country, Year year) {
    requireKnown(country);
    return transactions.run(() -> calendar(country).in(year));
  }

  /** Puts a removed holiday back under its own name; any other day needs a name. */
  public Day add(Caller caller, String country, String typedDay, String typedName) {
    LocalDate day = admit(caller, country, typedDay);
    String name = typedName.strip();
    return transactions.run(
        () -> {
          changes.lock(country);
          Optional<Day> before = calendar(country).on(day);
          if (before.filter(Day::isHoliday).isPresent()) {
            throw Labels.declined(
                Declined.Ground.CONFLICT, "alreadyHoliday", day, before.get().name());
          } else if (before.isPresent()) {
            changes.drop(country, day);
          } else if (NAME.matcher(name).matches()) {
            changes.put(country, new HolidayChanges.Change(day, name));
          } else {
            throw new Refusal(Place.of("name"), Labels.TIME.text("nameNeeded"));
          }
          return record(caller, country, "addHoliday", calendar(country).on(day).orElseThrow());
        });
  }

  /** Gives the holiday as it was. */
  public Day remove(Caller caller, String country, String typedDay) {
    LocalDate day = admit(caller, country, typedDay);
    return transactions.run(
        () -> {
          changes.lock(country);
          Day before =
              calendar(country)
                  .on(day)
                  .filter(Day::isHoliday)
                  .orElseThrow(() -> Labels.declined(Declined.Ground.CONFLICT, "noHoliday", day));
          if (before.origin() == Origin.ADDED) {
            changes.drop(country, day);
          } else {
            changes.put(country, new HolidayChanges.Change(day, null));
          }
          return record(caller, country, "removeHoliday", before);
        });
  }

  public List<Event> history(Caller caller, String country) {
    caller.require(Labels.TIME.text("verb.calendarHistory"), Role.ADMIN, Role.AUDITOR);
    requireKnown(country);
    return transactions.run(() -> history.read("calendar/" + country));
  }

  private LocalDate admit(Caller caller, String country, String typedDay) {
    caller.require(Labels.TIME.text("verb.changeCalendar"), Role.ADMIN);
    requireKnown(country);
    return Labels.read("day", () -> Calendar.DAY.read(typedDay.strip()));
  }

  private Day record(Caller caller, String country, String act, Day day) {
    Map<String, String> details =
        Map.of("day", day.day().toString(), "name", Wording.ENGLISH.say(day.name()));
    history.append(
        "calendar/" + country, new Act(act, caller.person(), Role.ADMIN, clock.instant(), details));
    return day;
  }

  private HolidayCalendar calendar(String country) {
    return new HolidayCalendar(country, changes.of(country));
  }

  private void requireKnown(String country) {
    if (!countries().contains(country)) {
      throw Labels.declined(Declined.Ground.NOT_FOUND, "noSuchCalendar", country, countries());
    }
  }
}
