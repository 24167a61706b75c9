package org.ratedocket.application.organisation;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.text.Texts;

/** An administrator registers companies and enrols them in filing types. */
public final class Registry {
  private static final Texts LABELS = Texts.beside(Registry.class);
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");
  private static final Pattern NAME = Pattern.compile("\\P{C}{1,200}");

  /**
   * An organisation as it should be.
   *
   * @param revision the one that was seen; 0 for a new organisation
   */
  public record Registration(String id, String name, Set<String> filingTypes, int revision) {}

  private final Transactions transactions;
  private final Organisations organisations;
  private final History history;
  private final Catalogue catalogue;
  private final Clock clock;

  public Registry(
      Transactions transactions,
      Organisations organisations,
      History history,
      Catalogue catalogue,
      Clock clock) {
    this.transactions = transactions;
    this.organisations = organisations;
    this.history = history;
    this.catalogue = catalogue;
    this.clock = clock;
  }

  /** The authority's staff see all; a company sees itself. */
  public List<Organisation> list(Caller caller) {
    boolean all = caller.oversees() || caller.has(Role.ADMIN);
    return all ? transactions.run(organisations::all) : own(caller).stream().toList();
  }

  /** Empty for the authority's staff, and for a company that is not yet registered. */
  public Optional<Organisation> own(Caller caller) {
    return transactions.run(() -> caller.company().flatMap(organisations::get));
  }

  public Organisation get(Caller caller, String id) {
    return list(caller).stream()
        .filter(organisation -> organisation.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new Declined(Declined.Ground.NOT_FOUND, LABELS.text("notFound")));
  }

  public List<Event> history(Caller caller, String id) {
    get(caller, id);
    caller.require(LABELS.text("verb.history"), Role.ADMIN, Role.AUDITOR);
    return transactions.run(() -> history.read(stream(id)));
  }

  public Organisation save(Caller caller, Registration wanted) {
    caller.require(LABELS.text("verb.save"), Role.ADMIN);
    check(wanted);
    return transactions.run(
        () -> {
          Organisation before =
              organisations
                  .lock(wanted.id())
                  .orElseGet(() -> new Organisation(wanted.id(), "", 0, Map.of()));
          if (before.revision() != wanted.revision()) {
            String key =
                before.revision() == 0
                    ? "notYet"
                    : wanted.revision() == 0 ? "taken" : "changedMeanwhile";
            throw new Declined(Declined.Ground.CONFLICT, LABELS.text(key, wanted.id()));
          }
          Instant now = clock.instant();
          Map<String, Instant> enrolments = new TreeMap<>();
          wanted
              .filingTypes()
              .forEach(type -> enrolments.put(type, before.enrolments().getOrDefault(type, now)));
          Organisation saved =
              new Organisation(
                  wanted.id(), wanted.name().strip(), before.revision() + 1, enrolments);
          organisations.save(saved);
          Map<String, String> details =
              Map.of("name", saved.name(), "filingTypes", String.join(",", enrolments.keySet()));
          String act = before.revision() == 0 ? "register" : "amend";
          history.append(
              stream(saved.id()), new Act(act, caller.person(), Role.ADMIN, now, details));
          return saved;
        });
  }

  private void check(Registration wanted) {
    Faults faults = new Faults();
    if (!ID.matcher(wanted.id()).matches()) {
      faults.add(Place.of("id"), LABELS.text("badId"));
    } else if (wanted.id().equals(Subject.AUTHORITY)) {
      faults.add(Place.of("id"), LABELS.text("reservedId", wanted.id()));
    }
    if (wanted.filingTypes().contains(Appeal.ID)) {
      faults.add(Place.of("filingTypes"), LABELS.text("anyoneAppeals"));
    }
    if (!NAME.matcher(wanted.name().strip()).matches()) {
      faults.add(Place.of("name"), LABELS.text("badName"));
    }
    wanted.filingTypes().forEach(type -> faults.collect(() -> catalogue.filingType(type)));
    faults.refuseIfAny();
  }

  private static String stream(String id) {
    return "organisation/" + id;
  }
}
