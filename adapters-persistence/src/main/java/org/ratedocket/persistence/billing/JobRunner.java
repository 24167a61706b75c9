package org.ratedocket.persistence.billing;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.application.billing.RunWorker;

/** Every node takes jobs from the one queue. Those of a node that has died are taken again. */
@Singleton
class JobRunner {
  private static final int ATTEMPTS = 4;

  /** An outage says next to nothing against a job. */
  private static final int ATTEMPTS_IN_OUTAGES = 100;

  private static final Duration BETWEEN_ATTEMPTS = Duration.ofSeconds(10);
  private static final Duration HEARTBEAT = Duration.ofSeconds(3);
  private static final int MISSED_HEARTBEATS = 4;

  private final RunWorker worker;
  private @Nullable Scheduler scheduler;

  JobRunner(RunWorker worker) {
    this.worker = worker;
  }

  void start(
      @Observes StartupEvent event,
      DataSource database,
      @ConfigProperty(name = "ratedocket.billing.threads", defaultValue = "2") int threads) {
    if (threads > 0) {
      Scheduler started =
          Scheduler.create(
                  database,
                  task(QueuedJobs.READ, job -> worker.read(QueuedJobs.run(job))),
                  task(
                      QueuedJobs.PRICE,
                      job -> worker.price(QueuedJobs.run(job), QueuedJobs.chunk(job))))
              .threads(threads)
              .pollingInterval(Duration.ofMillis(500))
              .pollUsingLockAndFetch(1, 2)
              .heartbeatInterval(HEARTBEAT)
              .missedHeartbeatsLimit(MISSED_HEARTBEATS)
              .schedulerName(
                  new SchedulerName.Fixed(
                      new SchedulerName.Hostname().getName() + "/" + ProcessHandle.current().pid()))
              .shutdownMaxWait(HEARTBEAT)
              .build();
      started.start();
      scheduler = started;
    }
  }

  void stop(@Observes ShutdownEvent event) {
    if (scheduler != null) {
      scheduler.stop();
    }
  }

  private Task<Void> task(String name, Consumer<String> work) {
    return Tasks.oneTime(name)
        .onFailure(
            (failed, operations) -> {
              boolean outage = failed.getCause().filter(Unavailable.class::isInstance).isPresent();
              if (failed.getExecution().consecutiveFailures + 1
                  < (outage ? ATTEMPTS_IN_OUTAGES : ATTEMPTS)) {
                new FailureHandler.OnFailureRetryLater<Void>(BETWEEN_ATTEMPTS)
                    .onFailure(failed, operations);
              } else {
                worker.giveUp(QueuedJobs.run(failed.getExecution().taskInstance.getId()));
                operations.remove();
              }
            })
        .execute((job, context) -> work.accept(job.getId()));
  }
}
