package org.ratedocket.persistence.billing;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.UUID;
import javax.sql.DataSource;
import org.ratedocket.application.billing.Jobs;

/** A job's name says all there is to it: its run, its chunk, and a part that makes it unique. */
@ApplicationScoped
class QueuedJobs implements Jobs {
  static final String READ = "billing-read";
  static final String PRICE = "billing-price";

  private final SchedulerClient queue;
  private final Clock clock;

  QueuedJobs(DataSource database, Clock clock) {
    this.queue = SchedulerClient.Builder.create(database).build();
    this.clock = clock;
  }

  @Override
  public void read(UUID run) {
    add(READ, run, 0);
  }

  @Override
  public void price(UUID run, long chunk) {
    add(PRICE, run, chunk);
  }

  static UUID run(String job) {
    return UUID.fromString(job.split("/", -1)[0]);
  }

  static long chunk(String job) {
    return Long.parseLong(job.split("/", -1)[1]);
  }

  /** An earlier job for the same work may be just ending, so it cannot be counted on. */
  private void add(String task, UUID run, long chunk) {
    queue.scheduleIfNotExists(
        new TaskInstance<Void>(task, run + "/" + chunk + "/" + UUID.randomUUID()), clock.instant());
  }
}
