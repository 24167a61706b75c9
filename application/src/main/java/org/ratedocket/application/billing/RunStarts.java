package org.ratedocket.application.billing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.regime.Regime;

/** Staff start a run: from a file, or from the flights that an issued run still holds. */
public final class RunStarts {
  /** How many times the importer's usual limits a text file of flights may reach. */
  public static final int ROOM = 6;

  public static final int MOST_MEGABYTES = 1_024;
  public static final int MOST_BYTES = MOST_MEGABYTES << 20;

  /** A month's flights, as the form or the address gave them. */
  public record Request(String regime, String month, SourceFile file, Choices choices) {}

  private final RunArchive archive;
  private final Bases bases;
  private final Switchboard switchboard;

  public RunStarts(RunArchive archive, Bases bases, Switchboard switchboard) {
    this.switchboard = switchboard;
    this.archive = archive;
    this.bases = bases;
  }

  public static boolean allows(Caller caller) {
    return caller.has(Role.ANALYST, Role.APPROVER);
  }

  public static Refusal tooLarge() {
    return new Refusal(Upload.FILE, Labels.BILLING.text("tooLarge", MOST_MEGABYTES));
  }

  /** Those that bill flights and are switched on, for a caller about to start a run. */
  public List<Regime> regimes(Caller caller) {
    RunArchive.requirePreparer(caller);
    return switchboard.on().regimes().stream()
        .filter(regime -> regime.billing().isPresent())
        .toList();
  }

  /** Keeps the file and returns; it is read and priced in the background. */
  public Run upload(Caller caller, Request request) {
    List<String> regimes = regimes(caller).stream().map(Regime::id).toList();
    Faults faults = new Faults();
    if (request.regime().isEmpty()) {
      faults.add(Place.of("regime"), Labels.BILLING.text("regimeNeeded"));
    } else if (!regimes.contains(request.regime())) {
      faults.add(
          Place.of("regime"), Labels.BILLING.text("regimeUnknown", request.regime(), regimes));
    }
    faults.collect(() -> month(request.month()));
    faults.collect(() -> checkedName(request.file()));
    faults.refuseIfAny();
    String name = checkedName(request.file());
    String sha256 = archive.files().keep(request.file().content());
    return archive
        .transactions()
        .run(
            () -> {
              int number = archive.runs().nextNumber();
              archive
                  .runs()
                  .ofFile(request.regime(), sha256)
                  .ifPresent(
                      earlier -> {
                        throw Labels.declined(
                            Declined.Ground.CONFLICT,
                            "sameFile",
                            Integer.toString(earlier.number()),
                            earlier.origin().by().name(),
                            earlier.origin().at());
                      });
              Run run =
                  Run.of(
                      UUID.randomUUID(),
                      number,
                      new Run.Origin(
                          request.regime(),
                          month(request.month()),
                          sha256,
                          caller.person(),
                          archive.clock().instant(),
                          null),
                      name);
              begin(run, "upload", caller, RunArchive.details(request.choices()));
              archive.jobs().read(run.id());
              return run;
            });
  }

  /** The issued run stays as it is; its held flights are tried again in a new one. */
  public Run follow(Caller caller, UUID id) {
    RunArchive.requirePreparer(caller);
    return archive
        .transactions()
        .run(
            () -> {
              int number = archive.runs().nextNumber();
              Run issued = archive.lock(id);
              issued.require(Run.Status.ISSUED);
              HeldFlights.requireSome(issued);
              archive
                  .runs()
                  .following(id)
                  .ifPresent(
                      other -> {
                        throw Labels.declined(
                            Declined.Ground.CONFLICT,
                            "alreadyFollowed",
                            Integer.toString(other.number()));
                      });
              Run.Origin first = issued.origin();
              Run run =
                  Run.of(
                          UUID.randomUUID(),
                          number,
                          new Run.Origin(
                              first.regime(),
                              first.month(),
                              first.sha256(),
                              caller.person(),
                              archive.clock().instant(),
                              id),
                          issued.layout().file())
                      .read(issued.layout(), issued.tally().held());
              begin(run, "follow", caller, new HashMap<>(Map.of("follows", id.toString())));
              archive.record(issued, "handOn", caller, Map.of("run", run.id().toString()));
              archive.chunks().addHeld(run.id(), id);
              archive.queueChunks(run);
              return run;
            });
  }

  private void begin(Run run, String act, Caller caller, Map<String, String> details) {
    archive.runs().save(run);
    bases.begin(run, details);
    details.putAll(
        Map.of(
            "number",
            Integer.toString(run.number()),
            "regime",
            run.origin().regime(),
            "month",
            run.origin().month().toString(),
            "file",
            run.layout().file(),
            "sha256",
            run.origin().sha256()));
    archive.record(run, act, caller, details);
  }

  private static YearMonth month(String text) {
    try {
      return Calendar.MONTH.read(text.strip());
    } catch (Unreadable e) {
      throw new Refusal(Place.of("month"), Labels.BILLING.text("monthNeeded"));
    }
  }

  /** The file's first byte is enough for the checks that every upload meets. */
  private static String checkedName(SourceFile file) {
    try (InputStream in = file.content().open()) {
      return new Upload(file.name(), in.readNBytes(1)).name();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
