package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.ratedocket.application.time.Timetable;

@Singleton
class TimeWiring {
  @Produces
  @Singleton
  Timetable timetable() {
    return new Timetable();
  }
}
