package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.ratedocket.application.audit.AccessLog;
import org.ratedocket.application.audit.Evidence;
import org.ratedocket.application.audit.Inspection;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.dossier.Dossiers;
import org.ratedocket.application.dossier.Rendering;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.replay.Docketed;
import org.ratedocket.application.replay.Replays;

/** Dossiers and the replay. */
@Singleton
class DossierWiring {
  @Produces
  @Singleton
  Dossiers dossiers(
      Docket docket,
      Receipts receipts,
      Evidence evidence,
      AccessLog log,
      Rendering rendering,
      Clock clock) {
    return new Dossiers(docket, receipts, evidence, log, rendering, clock);
  }

  @Produces
  @Singleton
  Replays replays(
      Evidence evidence, Docketed docketed, Catalogue catalogue, Inspection inspection) {
    return new Replays(evidence, docketed, catalogue, inspection);
  }
}
