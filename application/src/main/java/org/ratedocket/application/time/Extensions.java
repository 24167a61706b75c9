package org.ratedocket.application.time;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Refusal;

/** An analyst or approver gives a company more time to file. */
public final class Extensions {

  /** An extension as it was typed. */
  public record Request(
      String organisation, String type, String period, String until, String reasons) {}

  /** An extension with what its ids stand for. */
  public record Granted(Extension extension, FilingType type, String company) {}

  private final Archive archive;
  private final ExtensionStore store;
  private final Consumer<Granted> tell;
  private final Catalogue catalogue;
  private final Clock clock;

  /** {@code tell} is called in the transaction of each extension. */
  public Extensions(
      Archive archive,
      ExtensionStore store,
      Consumer<Granted> tell,
      Catalogue catalogue,
      Clock clock) {
    this.archive = archive;
    this.store = store;
    this.tell = tell;
    this.catalogue = catalogue;
    this.clock = clock;
  }

  public static boolean mayGrant(Caller caller) {
    return caller.has(Role.ANALYST, Role.APPROVER);
  }

  /** The deadline that the request would move. Its new day and reasons are not read. */
  public LocalDate present(Caller caller, Request request) {
    return archive.transactions().run(() -> deadline(subject(caller, request)));
  }

  /** The answer is the same whether or not the company has a draft. */
  public Granted grant(Caller caller, Request request) {
    return archive
        .transactions()
        .run(
            () -> {
              Subject subject = subject(caller, request);
              store.lock(subject);
              Instant now = clock.instant();
              Extension extension = read(request, subject, caller.person(), now);
              store.add(extension);
              Map<String, String> details =
                  Map.of(
                      "from",
                      extension.from().toString(),
                      "until",
                      extension.until().toString(),
                      "reasons",
                      extension.reasons());
              Role role = caller.has(Role.APPROVER) ? Role.APPROVER : Role.ANALYST;
              String stream =
                  String.join(
                      "/",
                      "deadline",
                      subject.organisation(),
                      subject.type(),
                      subject.period().code());
              archive
                  .history()
                  .append(stream, new Act("extendDeadline", caller.person(), role, now, details));
              Granted granted = granted(extension);
              tell.accept(granted);
              return granted;
            });
  }

  /** The latest first. A company sees its own. */
  public List<Granted> list(Caller caller) {
    caller.require(
        Labels.TIME.text("verb.readExtensions"),
        Role.FILER,
        Role.SIGNATORY,
        Role.ANALYST,
        Role.APPROVER,
        Role.AUDITOR);
    if (!caller.oversees() && caller.company().isEmpty()) {
      return List.of();
    }
    String only = caller.oversees() ? null : caller.organisation();
    return archive.transactions().run(() -> store.of(only).stream().map(this::granted).toList());
  }

  private Subject subject(Caller caller, Request request) {
    caller.require(Labels.TIME.text("verb.extend"), Role.ANALYST, Role.APPROVER);
    if (request.organisation().equals(caller.organisation())) {
      throw Labels.declined(Declined.Ground.FORBIDDEN, "ownCompany");
    }
    Faults unchosen = new Faults();
    new TreeMap<>(Map.of("organisation", request.organisation(), "type", request.type()))
        .forEach(
            (place, chosen) -> {
              if (chosen.isEmpty()) {
                unchosen.add(Place.of(place), Labels.TIME.text("choose." + place));
              }
            });
    unchosen.refuseIfAny();
    Organisation company =
        archive.organisations().all().stream()
            .filter(known -> known.id().equals(request.organisation()))
            .findFirst()
            .orElseThrow(() -> refusal("organisation", "noSuchCompany", request.organisation()));
    FilingType type =
        catalogue
            .findFilingType(request.type())
            .orElseThrow(() -> refusal("type", "noSuchType", request.type()));
    if (!company.enrolments().containsKey(type.id())) {
      throw refusal("type", "notEnrolled", company.name());
    }
    Period period = Labels.read("period", () -> type.period(request.period().strip()));
    return new Subject(type.id(), company.id(), period);
  }

  private LocalDate deadline(Subject subject) {
    LocalDate day =
        archive
            .timetable()
            .dueOn(catalogue.typeOf(subject), subject)
            .orElseThrow(() -> refusal("type", "noDeadline"));
    if (archive.filings().about(subject).stream().anyMatch(filing -> filing.versions() > 0)) {
      throw Labels.declined(
          Declined.Ground.CONFLICT, "alreadySubmitted", name(subject), subject.period().shown());
    }
    return day;
  }

  private Extension read(Request request, Subject subject, Person by, Instant now) {
    LocalDate from = deadline(subject);
    ZoneId zone = catalogue.filingType(subject.type()).zone();
    Faults faults = new Faults();
    faults.collect(() -> until(request, from, zone, now));
    String reasons =
        Writing.required(
            request.reasons(), Place.of("reasons"), Labels.TIME.text("reasonsNeeded"), faults);
    faults.refuseIfAny();
    return new Extension(subject, from, until(request, from, zone, now), reasons, by, now);
  }

  private static LocalDate until(Request request, LocalDate from, ZoneId zone, Instant now) {
    LocalDate until = Labels.read("until", () -> Calendar.DAY.read(request.until().strip()));
    if (!until.isAfter(from)) {
      throw refusal("until", "notLater", from);
    } else if (until.isBefore(LocalDate.ofInstant(now, zone))) {
      throw refusal("until", "alreadyPast", until, zone);
    }
    return until;
  }

  private Granted granted(Extension extension) {
    Subject subject = extension.subject();
    return new Granted(extension, catalogue.filingType(subject.type()), name(subject));
  }

  private String name(Subject subject) {
    return archive.organisations().get(subject.organisation()).orElseThrow().name();
  }

  private static Refusal refusal(String place, String key, Object... arguments) {
    return new Refusal(Place.of(place), Labels.TIME.text(key, arguments));
  }
}
