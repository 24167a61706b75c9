package org.ratedocket.application.reference;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.reference.Changes;
import org.ratedocket.domain.reference.Dataset;

/** Reads the datasets, which anyone who has signed in may do. */
public final class ReferenceData {
  /**
   * A dataset in the list.
   *
   * @param current null until the first import
   */
  public record Listed(Dataset dataset, @Nullable DatasetVersion current) {}

  /** A filing's version that was sealed with values that a dataset no longer has. */
  public record Affected(Use use, FilingType type, Period period, boolean mayOpen) {}

  private static final Role[] STAFF = {Role.ANALYST, Role.APPROVER, Role.AUDITOR, Role.ADMIN};

  private final DatasetArchive archive;
  private final Catalogue catalogue;

  public ReferenceData(DatasetArchive archive, Catalogue catalogue) {
    this.archive = archive;
    this.catalogue = catalogue;
  }

  public List<Listed> list() {
    return archive
        .transactions()
        .run(
            () ->
                catalogue.datasets().stream()
                    .map(
                        dataset ->
                            new Listed(
                                dataset, archive.datasets().current(dataset.id()).orElse(null)))
                    .toList());
  }

  public Dataset dataset(String id) {
    return catalogue.datasets().stream()
        .filter(dataset -> dataset.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Labels.declined(Declined.Ground.NOT_FOUND, "noSuchDataset"));
  }

  /** The types that draw on a dataset. */
  public List<FilingType> drawnBy(Dataset dataset) {
    return catalogue.filingTypes().stream()
        .filter(type -> type.draws().stream().anyMatch(draw -> draw.dataset().equals(dataset)))
        .toList();
  }

  public DatasetView current(String id) {
    return view(id, versions -> versions.stream().findFirst());
  }

  public DatasetView version(String id, int number) {
    DatasetView view =
        view(
            id,
            versions ->
                versions.stream().filter(version -> version.number() == number).findFirst());
    if (view.version() == null) {
      throw Labels.declined(
          Declined.Ground.NOT_FOUND, "noSuchVersion", view.dataset().label(), number);
    }
    return view;
  }

  /** From the version before. */
  public Changes changes(DatasetView view) {
    return Changes.between(
        view.dataset(),
        view.number() > 1 ? version(view.dataset().id(), view.number() - 1).rows() : List.of(),
        view.rows());
  }

  public static boolean opensFiles(Caller caller) {
    return caller.has(STAFF);
  }

  /**
   * The file that made a version, as it was sent. It may hold sheets and notes that were never
   * imported.
   */
  public Upload file(Caller caller, String id, int number) {
    caller.require(Labels.REFERENCE.text("verb.file"), STAFF);
    DatasetVersion.Source source = requireNonNull(version(id, number).version()).source();
    return new Upload(
        source.name(), archive.transactions().run(() -> archive.documents().read(source.sha256())));
  }

  /** Earliest first. */
  public List<Event> history(String id) {
    return archive
        .transactions()
        .run(() -> archive.history().read(DatasetArchive.stream(dataset(id))));
  }

  /**
   * The filing versions that were sealed before this version and to which it would have given other
   * values. The authority learns of all, and a company of its own.
   */
  public List<Affected> affected(Caller caller, DatasetView view) {
    return archive
        .transactions()
        .run(() -> archive.datasets().usesBefore(view.dataset().id(), view.number()))
        .stream()
        .filter(use -> mayOpen(caller, use) || caller.has(Role.ADMIN))
        .filter(use -> !use.drawn().agreesWith(view.dataset(), view.rows()))
        .map(
            use -> {
              FilingType type = catalogue.filingType(use.type());
              return new Affected(
                  use, type, type.periodLength().read(use.period()), mayOpen(caller, use));
            })
        .toList();
  }

  private static boolean mayOpen(Caller caller, Use use) {
    return use.organisation().equals(caller.organisation())
        ? caller.company().isPresent()
        : caller.oversees();
  }

  private DatasetView view(
      String id, Function<List<DatasetVersion>, Optional<DatasetVersion>> choice) {
    Dataset dataset = dataset(id);
    return archive
        .transactions()
        .run(
            () -> {
              List<DatasetVersion> versions = archive.datasets().versions(id);
              Optional<DatasetVersion> chosen = choice.apply(versions);
              return new DatasetView(
                  dataset,
                  chosen.orElse(null),
                  chosen.map(archive.datasets()::rows).orElse(List.of()),
                  versions);
            });
  }
}
