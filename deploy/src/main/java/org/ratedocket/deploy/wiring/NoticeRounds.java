package org.ratedocket.deploy.wiring;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import org.ratedocket.application.notice.Postman;
import org.ratedocket.application.notice.Reminders;

/** Every node makes these rounds; the database keeps them from doing anything twice. */
@Singleton
class NoticeRounds {
  private final Postman postman;
  private final Reminders reminders;

  NoticeRounds(Postman postman, Reminders reminders) {
    this.postman = postman;
    this.reminders = reminders;
  }

  @Scheduled(every = "${ratedocket.outbox.every}", concurrentExecution = SKIP)
  void deliver() {
    postman.deliver();
  }

  @Scheduled(every = "${ratedocket.reminders.every}", delayed = "10s", concurrentExecution = SKIP)
  void remind() {
    reminders.run();
  }
}
