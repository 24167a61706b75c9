package org.ratedocket.deploy.wiring;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Feeding;
import org.ratedocket.application.filing.Follower;
import org.ratedocket.application.history.History;
import org.ratedocket.application.reference.DatasetArchive;
import org.ratedocket.application.reference.DatasetImports;
import org.ratedocket.application.reference.Datasets;
import org.ratedocket.application.reference.ReferenceData;
import org.ratedocket.application.storage.Documents;
import org.ratedocket.application.storage.HeldFiles;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.imports.SpreadsheetImporter;

/** Makes the use cases of reference data. */
@Singleton
class ReferenceWiring {
  @Produces
  @Singleton
  DatasetArchive datasetArchive(
      Transactions transactions,
      Datasets datasets,
      HeldFiles heldFiles,
      Documents documents,
      History history) {
    return new DatasetArchive(transactions, datasets, heldFiles, documents, history);
  }

  @Produces
  @Singleton
  ReferenceData referenceData(DatasetArchive archive, Catalogue catalogue) {
    return new ReferenceData(archive, catalogue);
  }

  @Produces
  @Singleton
  DatasetImports datasetImports(DatasetArchive archive, Catalogue catalogue, Clock clock) {
    return new DatasetImports(archive, new SpreadsheetImporter(), catalogue, clock);
  }

  @Produces
  @Singleton
  Follower feeding(Provider<Archive> archive) {
    return new Feeding(archive::get);
  }
}
