package org.ratedocket.application.billing;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Installation;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Priced;
import org.ratedocket.domain.billing.Pricing;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;

/**
 * The work of a run, for any node to do in the background. Each job first looks whether it is still
 * wanted, and stores all its result or none, so it may be cut short or done twice.
 */
public final class RunWorker {
  private static final int MOST_CAUSES = 10;

  private record Work(Run run, Pricing pricing, List<FlightRow> flights) {}

  private final RunArchive archive;
  private final Bases bases;
  private final Importer importer;

  public RunWorker(RunArchive archive, Bases bases, Importer importer) {
    this.archive = archive;
    this.bases = bases;
    this.importer = importer;
  }

  /** Cuts the file into chunks. One at a time, as a million rows take a fifth of a small heap. */
  public synchronized void read(UUID id) {
    Run run = archive.transactions().run(() -> archive.find(id));
    if (run.status() != Run.Status.READING) {
      return;
    }
    SourceFile source =
        new SourceFile(run.layout().file(), () -> archive.files().open(run.origin().sha256()));
    Phrases phrases = new Phrases();
    FlightFile file =
        new FlightFile(
            importer.readTable(source, archive.billing(run).file(), choices(id)), phrases);
    Optional<Run.Trouble> trouble = file.trouble();
    if (trouble.isPresent()) {
      stop(id, trouble.get(), phrases);
      return;
    }
    for (int part = 0; part < file.parts(); part++) {
      int number = part;
      List<FlightRow> flights = file.part(part);
      if (!change(id, Run.Status.READING, now -> archive.chunks().add(id, number, flights))) {
        return;
      }
    }
    change(
        id,
        Run.Status.READING,
        now -> {
          archive
              .runs()
              .save(now.read(file.layout(source.name()), file.size()).remarking(file.remarks()));
          phrases.keepIn(archive.translations());
          archive.queueChunks(now);
        });
  }

  /** The lock is taken only to store the prices, so nodes price side by side. */
  public void price(UUID id, long chunk) {
    Optional<Work> found =
        archive
            .transactions()
            .run(
                () ->
                    Optional.of(archive.find(id))
                        .filter(run -> run.status() == Run.Status.PRICING)
                        .map(
                            run ->
                                new Work(
                                    run, bases.pricing(run), archive.chunks().flights(chunk))));
    if (found.isEmpty() || found.get().flights().isEmpty()) {
      return;
    }
    Work work = found.get();
    try {
      Priced priced = work.pricing().price(work.flights());
      change(
          id,
          Run.Status.PRICING,
          run -> {
            if (run.basis() == work.run().basis() && archive.chunks().remove(chunk)) {
              store(run, priced);
            }
          });
    } catch (Refusal refusal) {
      Phrases phrases = new Phrases();
      Form form = work.pricing().billing().calculator().form();
      stop(
          id,
          new Run.Trouble(
              refusal.faults().stream()
                  .limit(MOST_CAUSES)
                  .map(fault -> phrases.of("inReferenceData", Places.describe(form, fault)))
                  .toList(),
              List.of()),
          phrases);
    }
  }

  /** For a job that keeps failing, so that no run seems to be at work for ever. */
  public void giveUp(UUID id) {
    Phrases phrases = new Phrases();
    stop(id, new Run.Trouble(List.of(phrases.of("technicalFault")), List.of()), phrases);
  }

  private void store(Run run, Priced priced) {
    Settling settling = new Settling(archive);
    Run stored = settling.store(run, priced);
    if (stored.status() == Run.Status.READY) {
      archive.record(
          stored,
          Installation.act("finish", archive.clock().instant(), settling.reconciled(stored)));
    }
  }

  private void stop(UUID id, Run.Trouble trouble, Phrases phrases) {
    for (Run.Status working : List.of(Run.Status.READING, Run.Status.PRICING)) {
      change(
          id,
          working,
          run -> {
            archive.runs().save(run.stopped(trouble));
            phrases.keepIn(archive.translations());
            String why =
                Stream.concat(
                        trouble.causes().stream(),
                        trouble.questions().stream().map(Run.Question::text))
                    .collect(joining("\n"));
            archive.record(
                run, Installation.act("stop", archive.clock().instant(), Map.of("reasons", why)));
          });
    }
  }

  /** Does nothing, and gives false, if the run has meanwhile moved on or been cancelled. */
  private boolean change(UUID id, Run.Status expected, Consumer<Run> work) {
    return archive
        .transactions()
        .run(
            () -> {
              Run run = archive.lock(id);
              if (run.status() == expected) {
                work.accept(run);
              }
              return run.status() == expected;
            });
  }

  /** A row that may be a flight is kept, even if it looks like a total: at worst it is held. */
  private Choices choices(UUID id) {
    Map<String, String> answers = new HashMap<>(Map.of(Question.Topic.TOTAL_ROWS.key(), "keep"));
    for (Event event : archive.transactions().run(() -> archive.events(id))) {
      event
          .act()
          .details()
          .forEach(
              (name, answer) -> {
                if (name.startsWith(RunArchive.CHOICE)) {
                  answers.put(name.substring(RunArchive.CHOICE.length()), answer);
                }
              });
    }
    return new Choices(answers);
  }
}
