package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Adjusting;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Comparing;

@Singleton
class AdjustmentWiring {
  @Produces
  @Singleton
  Adjusting adjusting(Archive archive, Catalogue catalogue, Clock clock) {
    return new Adjusting(archive, catalogue, clock);
  }

  @Produces
  @Singleton
  Comparing comparing(Archive archive, Catalogue catalogue, Clock clock) {
    return new Comparing(archive, catalogue, clock);
  }
}
