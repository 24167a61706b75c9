package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.dashboard.Agenda;
import org.ratedocket.application.dashboard.Caseload;
import org.ratedocket.application.dashboard.Outcomes;
import org.ratedocket.application.dashboard.RollCall;
import org.ratedocket.application.dashboard.Statistics;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Lists;

@Singleton
class DashboardWiring {
  @Produces
  @Singleton
  Agenda agenda(Lists lists, Clock clock) {
    return new Agenda(lists, clock);
  }

  @Produces
  @Singleton
  Caseload caseload(Archive archive, Catalogue catalogue, Clock clock) {
    return new Caseload(archive, catalogue, clock);
  }

  @Produces
  @Singleton
  RollCall rollCall(Archive archive, Clock clock) {
    return new RollCall(archive, clock);
  }

  @Produces
  @Singleton
  Outcomes outcomes(Archive archive, Statistics statistics, Catalogue catalogue, Lists lists) {
    return new Outcomes(archive, statistics, catalogue, lists);
  }
}
