package org.ratedocket.application.settings;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Texts;

/** A regime that is off takes no new filings and asks for none. Those begun can be finished. */
public final class Switchboard {
  private static final Texts LABELS = Texts.beside(Switchboard.class);
  private static final String STREAM = "settings/regimes";

  /** A regime, and whether it is on. */
  public record Setting(Regime regime, boolean on) {}

  private final Transactions transactions;
  private final Switches switches;
  private final History history;
  private final Catalogue catalogue;
  private final Clock clock;

  public Switchboard(
      Transactions transactions,
      Switches switches,
      History history,
      Catalogue catalogue,
      Clock clock) {
    this.transactions = transactions;
    this.switches = switches;
    this.history = history;
    this.catalogue = catalogue;
    this.clock = clock;
  }

  /** The regimes that are on. */
  public Catalogue on() {
    Set<String> off = transactions.run(switches::off);
    return off.isEmpty()
        ? catalogue
        : new Catalogue(
            catalogue.regimes().stream().filter(regime -> !off.contains(regime.id())).toList());
  }

  public void requireOn(FilingType type) {
    if (on().findFilingType(type.id()).isEmpty()) {
      throw new Declined(Declined.Ground.CONFLICT, LABELS.text("isOff", type.title()));
    }
  }

  public void requireOn(Calculator calculator) {
    if (on().findCalculator(calculator.id()).isEmpty()) {
      throw new Declined(
          Declined.Ground.NOT_FOUND, LABELS.text("calculatorOff", calculator.title()));
    }
  }

  /** Every installed regime, in the catalogue's order. */
  public List<Setting> settings() {
    Set<String> off = transactions.run(switches::off);
    return catalogue.regimes().stream()
        .map(regime -> new Setting(regime, !off.contains(regime.id())))
        .toList();
  }

  /** Earliest first. */
  public List<Event> history(Caller caller) {
    caller.require(LABELS.text("verb.history"), Role.ADMIN, Role.AUDITOR);
    return transactions.run(() -> history.read(STREAM));
  }

  /** Says whether that changed anything. */
  public boolean set(Caller caller, String regime, boolean on) {
    caller.require(LABELS.text("verb.set"), Role.ADMIN);
    if (catalogue.regimes().stream().noneMatch(known -> known.id().equals(regime))) {
      throw new Declined(Declined.Ground.NOT_FOUND, LABELS.text("noSuchRegime", regime));
    }
    return transactions.run(
        () -> {
          switches.lock();
          boolean changes = switches.off().contains(regime) == on;
          if (changes) {
            switches.set(regime, on);
            history.append(
                STREAM,
                new Act(
                    on ? "switchOn" : "switchOff",
                    caller.person(),
                    Role.ADMIN,
                    clock.instant(),
                    Map.of("regime", regime)));
          }
          return changes;
        });
  }
}
