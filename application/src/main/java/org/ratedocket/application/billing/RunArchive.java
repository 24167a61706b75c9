package org.ratedocket.application.billing;

import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.billing.Billing;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.regime.Regime;

/** The ports through which billing runs keep their state. */
public record RunArchive(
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
  /** Before a question's key among the details of an event, which is where answers are kept. */
  static final String CHOICE = "choice.";

  Regime regime(Run run) {
    return catalogue.regimes().stream()
        .filter(regime -> regime.id().equals(run.origin().regime()))
        .findFirst()
        .orElseThrow();
  }

  Billing billing(Run run) {
    return regime(run).billing().orElseThrow();
  }

  Run find(UUID id) {
    return runs.find(id).orElseThrow(RunArchive::noSuchRun);
  }

  Run lock(UUID id) {
    return runs.lock(id).orElseThrow(RunArchive::noSuchRun);
  }

  List<Event> events(UUID run) {
    return history.read(stream(run));
  }

  /** Records an act of one who prepares the run. */
  void record(Run run, String name, Caller caller, Map<String, String> details) {
    Role role = caller.has(Role.ANALYST) ? Role.ANALYST : Role.APPROVER;
    record(run, new Act(name, caller.person(), role, clock.instant(), details));
  }

  void record(Run run, Act act) {
    history.append(stream(run.id()), act);
  }

  void queueChunks(Run run) {
    chunks.of(run.id()).forEach(chunk -> jobs.price(run.id(), chunk));
  }

  static void requirePreparer(Caller caller) {
    caller.require(Labels.BILLING.text("verb.prepare"), Role.ANALYST, Role.APPROVER);
  }

  static void requireReader(Caller caller) {
    caller.require(Labels.BILLING.text("verb.read"), Role.ANALYST, Role.APPROVER, Role.AUDITOR);
  }

  static Map<String, String> details(Choices choices) {
    Map<String, String> details = new HashMap<>();
    choices.answers().forEach((key, answer) -> details.put(CHOICE + key, answer));
    return details;
  }

  private static String stream(UUID run) {
    return "billing-run/" + run;
  }

  private static Declined noSuchRun() {
    return Labels.declined(Declined.Ground.NOT_FOUND, "noSuchRun");
  }
}
