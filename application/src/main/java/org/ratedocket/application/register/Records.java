package org.ratedocket.application.register;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.text.Texts;

/** What the register reads of a filing, whoever asks. Needs a transaction. */
record Records(Archive archive) {
  static final Texts LABELS = Texts.beside(Records.class);

  /** The figures that the decision allowed. */
  record Allowed(Entries entries, Report report) {}

  static String stream(UUID filing) {
    return "register/" + Annals.shared(filing);
  }

  Allowed allowed(Filing filing) {
    Annals annals = new Annals(archive);
    Allowance allowance = annals.decision(filing).decision().allowance();
    if (allowance != null) {
      return new Allowed(allowance.entries(), allowance.report());
    }
    Version version = annals.version(filing, filing.versions()).version();
    return new Allowed(version.entries(), version.report());
  }

  Disclosed disclosed(Filing filing, FilingType type) {
    Allowed allowed = allowed(filing);
    return Disclosed.of(
        type.calculator(),
        requireNonNull(type.feeds().disclosure()),
        allowed.entries(),
        allowed.report());
  }

  /** As its sealed figures and its history make it, whatever the index says. */
  RegisterEntry entry(Filing filing, FilingType type, List<Event> events) {
    String secretUntil = requireNonNull(type.feeds().disclosure()).publicFrom();
    Instant until =
        secretUntil == null
            ? null
            : allowed(filing).report().results().stream()
                .filter(value -> value.name().equals(secretUntil))
                .map(value -> LocalDate.parse(value.value()).atStartOfDay(type.zone()).toInstant())
                .findFirst()
                .orElseThrow();
    Subject subject = filing.subject();
    RegisterEntry entry =
        new RegisterEntry(
            filing.id(),
            requireNonNull(filing.submission()).reference(),
            subject.type(),
            subject.organisation(),
            subject.matter(),
            subject.period().start(),
            false,
            until);
    for (Event event : events) {
      entry = Marking.Step.of(event).applyTo(entry);
    }
    return entry;
  }
}
