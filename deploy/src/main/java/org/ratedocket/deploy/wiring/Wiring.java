package org.ratedocket.deploy.wiring;

import io.quarkus.arc.All;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.access.Directory;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Assigning;
import org.ratedocket.application.filing.CaseWork;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.DraftImports;
import org.ratedocket.application.filing.Drafting;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.application.filing.Follower;
import org.ratedocket.application.filing.ImportMappings;
import org.ratedocket.application.filing.InvoiceRecords;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.application.filing.Proceeding;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.history.History;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.application.settings.Switches;
import org.ratedocket.application.storage.Additions;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.HeldFiles;
import org.ratedocket.application.storage.Quota;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.time.Timetable;
import org.ratedocket.imports.SpreadsheetForms;
import org.ratedocket.imports.SpreadsheetImporter;

/** The application layer knows no framework, so its objects are made here. */
@Singleton
class Wiring {
  @Produces
  @Singleton
  Catalogue catalogue() {
    return Catalogue.installed();
  }

  /** PostgreSQL keeps microseconds; finer instants would not come back equal. */
  @Produces
  @Singleton
  Clock clock() {
    return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1_000));
  }

  @Produces
  @Singleton
  Archive archive(
      Transactions transactions,
      Filings filings,
      Versions versions,
      Decisions decisions,
      Documents documents,
      Quota quota,
      History history,
      Organisations organisations,
      Datasets datasets,
      Timetable timetable,
      Switchboard switchboard,
      InvoiceRecords invoices,
      @All List<Follower> followers) {
    return new Archive(
        transactions,
        filings,
        versions,
        decisions,
        documents,
        quota,
        history,
        organisations,
        datasets,
        timetable,
        switchboard,
        invoices,
        followers);
  }

  @Produces
  @Singleton
  Quota quota(
      Additions additions,
      @ConfigProperty(name = "ratedocket.quota.items") int items,
      @ConfigProperty(name = "ratedocket.quota.megabytes") int megabytes) {
    return new Quota(additions, items, megabytes);
  }

  @Produces
  @Singleton
  Switchboard switchboard(
      Transactions transactions,
      Switches switches,
      History history,
      Catalogue catalogue,
      Clock clock) {
    return new Switchboard(transactions, switches, history, catalogue, clock);
  }

  @Produces
  @Singleton
  Opening opening(Archive archive, Catalogue catalogue, Clock clock) {
    return new Opening(archive, catalogue, clock);
  }

  @Produces
  @Singleton
  Assigning assigning(Archive archive, Directory directory, Catalogue catalogue, Clock clock) {
    return new Assigning(archive, directory, catalogue, clock);
  }

  @Produces
  @Singleton
  CaseWork caseWork(Archive archive, Catalogue catalogue, Clock clock) {
    return new CaseWork(archive, catalogue, clock);
  }

  @Produces
  @Singleton
  Registry registry(Archive archive, Catalogue catalogue, Clock clock) {
    return new Registry(
        archive.transactions(), archive.organisations(), archive.history(), catalogue, clock);
  }

  @Produces
  @Singleton
  Drafting drafting(Archive archive, Catalogue catalogue, Clock clock) {
    return new Drafting(archive, catalogue, clock);
  }

  @Produces
  @Singleton
  DraftImports imports(
      Archive archive,
      HeldFiles heldFiles,
      ImportMappings mappings,
      Catalogue catalogue,
      Clock clock) {
    return new DraftImports(
        archive,
        heldFiles,
        mappings,
        new SpreadsheetImporter(),
        new SpreadsheetForms(),
        catalogue,
        clock);
  }

  @Produces
  @Singleton
  Proceeding proceeding(Archive archive, Catalogue catalogue, Clock clock) {
    return new Proceeding(archive, catalogue, clock);
  }

  @Produces
  @Singleton
  Docket docket(Archive archive, Catalogue catalogue, Clock clock) {
    return new Docket(archive, catalogue, clock);
  }

  @Produces
  @Singleton
  Lists lists(Archive archive, Catalogue catalogue, Clock clock) {
    return new Lists(archive, catalogue, clock);
  }
}
