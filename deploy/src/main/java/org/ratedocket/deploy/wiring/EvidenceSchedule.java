package org.ratedocket.deploy.wiring;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.ObserverMethod;
import jakarta.inject.Singleton;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.ratedocket.application.audit.Checkpoints;
import org.ratedocket.application.audit.Keys;

/** Each minute, records any new signing key, and signs the day's checkpoint if it is still due. */
@Singleton
class EvidenceSchedule {
  private static final int AFTER_THE_DEMO = ObserverMethod.DEFAULT_PRIORITY + 500;
  private static final Logger LOG = Logger.getLogger(EvidenceSchedule.class);

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Keys keys;
  private final Checkpoints checkpoints;

  EvidenceSchedule(Keys keys, Checkpoints checkpoints) {
    this.keys = keys;
    this.checkpoints = checkpoints;
  }

  void start(@Observes @Priority(AFTER_THE_DEMO) StartupEvent event) {
    catchUp();
    Future<?> unused = timer.scheduleWithFixedDelay(this::catchUp, 1, 1, TimeUnit.MINUTES);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
  }

  private void catchUp() {
    attempt("record the signing keys", keys::record);
    attempt(
        "sign the daily checkpoint",
        () -> checkpoints.makeDaily().ifPresent(EvidenceSchedule::log));
  }

  /** The log is outside the database, so this line is a witness too. */
  private static void log(Checkpoints.Made made) {
    LOG.infof(
        "Signed checkpoint %d over %d events: %s", made.number(), made.events(), made.sha256());
    if (!made.intact()) {
      LOG.error("The history no longer matches an earlier checkpoint. An auditor should check it.");
    }
  }

  private static void attempt(String what, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      LOG.error("Could not " + what + "; trying again in a minute", e);
    }
  }
}
