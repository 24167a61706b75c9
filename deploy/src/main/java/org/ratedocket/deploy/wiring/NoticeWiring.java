package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.notice.Inbox;
import org.ratedocket.application.notice.MailLanguages;
import org.ratedocket.application.notice.MailRoom;
import org.ratedocket.application.notice.Mailer;
import org.ratedocket.application.notice.NoticeStore;
import org.ratedocket.application.notice.Notifier;
import org.ratedocket.application.notice.Outbox;
import org.ratedocket.application.notice.Postman;
import org.ratedocket.application.notice.Reminders;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.time.Deadlines;

/** Notices, reminders and mail. */
@Singleton
class NoticeWiring {
  @Produces
  @Singleton
  Notifier notifier(
      NoticeStore notices,
      Outbox outbox,
      Mailer mailer,
      Organisations organisations,
      Catalogue catalogue,
      Clock clock) {
    return new Notifier(notices, outbox, mailer, organisations, catalogue, clock);
  }

  @Produces
  @Singleton
  Inbox inbox(Transactions transactions, NoticeStore notices, Catalogue catalogue) {
    return new Inbox(transactions, notices, catalogue);
  }

  @Produces
  @Singleton
  Reminders reminders(Archive archive, Deadlines deadlines, Notifier notifier, Clock clock) {
    return new Reminders(archive, deadlines, notifier, clock);
  }

  @Produces
  @Singleton
  Postman postman(
      Transactions transactions,
      Outbox outbox,
      NoticeStore notices,
      Directory directory,
      MailLanguages languages,
      Mailer mailer,
      Catalogue catalogue,
      Clock clock) {
    return new Postman(
        transactions, outbox, notices, directory, languages, mailer, catalogue, clock);
  }

  @Produces
  @Singleton
  MailRoom mailRoom(Transactions transactions, Outbox outbox, Mailer mailer, Clock clock) {
    return new MailRoom(transactions, outbox, mailer, clock);
  }
}
