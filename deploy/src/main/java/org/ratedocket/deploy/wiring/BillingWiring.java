package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.ratedocket.application.account.Invoicing;
import org.ratedocket.application.account.Operators;
import org.ratedocket.application.billing.Bases;
import org.ratedocket.application.billing.Chunks;
import org.ratedocket.application.billing.Debtors;
import org.ratedocket.application.billing.HeldFlights;
import org.ratedocket.application.billing.Jobs;
import org.ratedocket.application.billing.RunArchive;
import org.ratedocket.application.billing.RunDecisions;
import org.ratedocket.application.billing.RunFiles;
import org.ratedocket.application.billing.RunFlights;
import org.ratedocket.application.billing.RunStarts;
import org.ratedocket.application.billing.RunViews;
import org.ratedocket.application.billing.RunWorker;
import org.ratedocket.application.billing.Runs;
import org.ratedocket.application.billing.Translations;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.History;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.imports.SpreadsheetImporter;

/** Makes the use cases of billing runs. */
@Singleton
class BillingWiring {
  @Produces
  @Singleton
  RunArchive runArchive(
      Transactions transactions,
      Runs runs,
      RunFiles files,
      Chunks chunks,
      RunFlights flights,
      Translations translations,
      Jobs jobs,
      History history,
      Catalogue catalogue,
      Clock clock) {
    return new RunArchive(
        transactions, runs, files, chunks, flights, translations, jobs, history, catalogue, clock);
  }

  @Produces
  @Singleton
  Bases bases(RunArchive archive, Datasets datasets, Debtors debtors) {
    return new Bases(archive, datasets, debtors);
  }

  @Produces
  @Singleton
  RunWorker runWorker(RunArchive archive, Bases bases) {
    return new RunWorker(archive, bases, new SpreadsheetImporter(RunStarts.ROOM));
  }

  @Produces
  @Singleton
  RunStarts runStarts(RunArchive archive, Bases bases, Switchboard switchboard) {
    return new RunStarts(archive, bases, switchboard);
  }

  @Produces
  @Singleton
  HeldFlights heldFlights(RunArchive archive, Bases bases) {
    return new HeldFlights(archive, bases);
  }

  @Produces
  @Singleton
  RunDecisions runDecisions(RunArchive archive, Bases bases, Debtors debtors) {
    return new RunDecisions(archive, bases, debtors);
  }

  @Produces
  @Singleton
  RunViews runViews(RunArchive archive, Bases bases, Debtors debtors) {
    return new RunViews(archive, bases, debtors);
  }

  @Produces
  @Singleton
  Debtors debtors(Operators operators, Invoicing invoicing) {
    return new Debtors(operators, invoicing);
  }
}
