package org.ratedocket.application.billing;

import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;

/** Resumes, cancels and issues runs. */
public final class RunDecisions {
  private static final int LONGEST_REASONS = 2_000;

  /** Whoever did one of these had a hand in what is billed. */
  private static final Set<String> PREPARING =
      Set.of("upload", "follow", "resume", "correct", "priceAgain");

  private final RunArchive archive;
  private final Bases bases;
  private final Debtors debtors;

  public RunDecisions(RunArchive archive, Bases bases, Debtors debtors) {
    this.archive = archive;
    this.bases = bases;
    this.debtors = debtors;
  }

  /** A stopped run goes on where it was, with these answers and on today's reference data. */
  public void resume(Caller caller, UUID id, Choices choices) {
    RunArchive.requirePreparer(caller);
    archive
        .transactions()
        .run(
            () -> {
              Map<String, String> details = RunArchive.details(choices);
              Run run = bases.renewed(archive.lock(id).resumed(), details);
              archive.runs().save(run);
              archive.record(run, "resume", caller, details);
              if (run.status() == Run.Status.READING) {
                // Other answers may cut the file differently.
                archive.chunks().removeAll(id);
                archive.jobs().read(id);
              } else {
                archive.queueChunks(run);
              }
              return run;
            });
  }

  /** Its file and its history stay. Its flights go, and so are free for another run. */
  public void cancel(Caller caller, UUID id, String reasons) {
    RunArchive.requirePreparer(caller);
    archive
        .transactions()
        .run(
            () -> {
              Run run = archive.lock(id).cancelled();
              archive.record(run, "cancel", caller, Map.of("reasons", checked(reasons)));
              archive.chunks().removeAll(id);
              archive.flights().removeAll(id);
              archive.runs().save(run);
              return run;
            });
  }

  /**
   * Makes the invoices, all or none.
   *
   * @param revision how many events the run had when the approver looked at it
   */
  public void issue(Caller caller, UUID id, int revision) {
    caller.require(Labels.BILLING.text("verb.issue"), Role.APPROVER);
    archive
        .transactions()
        .run(
            () -> {
              Run ready = archive.lock(id);
              Run run = ready.issued();
              if (prepared(archive, ready, caller)) {
                throw Labels.declined(Declined.Ground.FORBIDDEN, "ownRun");
              } else if (archive.events(id).size() != revision) {
                throw Labels.declined(Declined.Ground.CONFLICT, "changedSince");
              }
              archive.record(
                  run,
                  new Act(
                      "issue",
                      caller.person(),
                      Role.APPROVER,
                      archive.clock().instant(),
                      new Settling(archive).reconciled(run)));
              archive.runs().save(run);
              debtors.invoice(caller, run, archive.flights().totals(id));
              return run;
            });
  }

  /** Also counts the runs that it follows, whose file and corrections it carries. */
  static boolean prepared(RunArchive archive, Run run, Caller caller) {
    UUID earlier = run.origin().follows();
    return archive.events(run.id()).stream()
            .map(Event::act)
            .anyMatch(act -> PREPARING.contains(act.name()) && act.by().is(caller.person()))
        || (earlier != null && prepared(archive, archive.find(earlier), caller));
  }

  static String checked(String reasons) {
    if (reasons.isBlank() || reasons.length() > LONGEST_REASONS) {
      throw new Refusal(Place.of("reasons"), Labels.BILLING.text("reasonsNeeded", LONGEST_REASONS));
    }
    return reasons.replace("\0", "").strip();
  }
}
