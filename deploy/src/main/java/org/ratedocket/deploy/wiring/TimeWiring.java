package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.notice.Notifier;
import org.ratedocket.application.time.Calendars;
import org.ratedocket.application.time.Deadlines;
import org.ratedocket.application.time.ExtensionStore;
import org.ratedocket.application.time.Extensions;
import org.ratedocket.application.time.HolidayChanges;
import org.ratedocket.application.time.Timetable;

/** Calendars, deadlines and their extensions. */
@Singleton
class TimeWiring {
  @Produces
  @Singleton
  Timetable timetable(ExtensionStore extensions, HolidayChanges holidays) {
    return new Timetable(extensions, holidays);
  }

  @Produces
  @Singleton
  Calendars calendars(Archive archive, HolidayChanges changes, Catalogue catalogue, Clock clock) {
    return new Calendars(archive.transactions(), changes, archive.history(), catalogue, clock);
  }

  @Produces
  @Singleton
  Extensions extensions(
      Archive archive, ExtensionStore store, Notifier notifier, Catalogue catalogue, Clock clock) {
    return new Extensions(archive, store, notifier::extended, catalogue, clock);
  }

  @Produces
  @Singleton
  Deadlines deadlines(Archive archive, Catalogue catalogue, Clock clock) {
    return new Deadlines(archive, catalogue, clock);
  }
}
