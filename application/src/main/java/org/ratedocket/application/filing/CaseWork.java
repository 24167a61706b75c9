package org.ratedocket.application.filing;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.storage.FileKind;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Entered;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** Puts papers on a filing's file: questions and answers, notes, reports and the like. */
public final class CaseWork {
  public static final int MOST_FILES = 10;

  static final Set<Action> PAPERS =
      EnumSet.of(
          Action.NOTE,
          Action.REPORT,
          Action.ASK,
          Action.ANSWER,
          Action.MEET,
          Action.CONSULT,
          Action.COMMENT,
          Action.OPEN_EVIDENCE,
          Action.ADDUCE,
          Action.SUSPEND,
          Action.EXTEND);

  private final Archive archive;
  private final Clerk clerk;

  public CaseWork(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.clerk = new Clerk(archive, catalogue, clock);
  }

  /** The act that has this code, such as {@code ask}. */
  public static Optional<Action> paper(String code) {
    return Codes.find(Action.class, code).filter(PAPERS::contains);
  }

  /** A paper overwrites nothing, so it needs no revision. */
  public FilingView add(
      Caller caller, UUID id, Action action, Entered entered, List<Upload> files) {
    return clerk.performOnLatest(
        caller,
        id,
        action,
        (filing, type, now) -> {
          if (files.size() > MOST_FILES) {
            throw new Refusal(Upload.FILE, Labels.FILING.text("tooManyFiles", MOST_FILES));
          }
          LocalDate today = LocalDate.ofInstant(now, type.zone());
          Optional<Organisation> company = caller.company().flatMap(archive.organisations()::get);
          Entered.Occasion occasion =
              new Entered.Occasion(
                  new Writing(
                      UUID.randomUUID(),
                      filing.versions(),
                      "",
                      files.stream().map(file -> keep(caller, file, now)).toList(),
                      caller.person(),
                      now),
                  company.map(Organisation::id).orElse(Subject.AUTHORITY),
                  company.map(Organisation::name).orElse(""),
                  today,
                  statutoryEnd(filing, type, action, today).orElse(null));
          return Clerk.Done.adding(
              entered.read(
                  action, filing.caseFile(), occasion, place -> fault(filing, type, place)),
              filing);
        });
  }

  /** The last day of a comment or evidence period that opened today, where the law sets one. */
  public Optional<LocalDate> statutoryEnd(FilingView view, Action opening) {
    return archive
        .transactions()
        .run(() -> statutoryEnd(view.filing(), view.type(), opening, view.today()));
  }

  private Optional<LocalDate> statutoryEnd(
      Filing filing, FilingType type, Action opening, LocalDate today) {
    return type.procedure()
        .workingDays(opening)
        .map(days -> clerk.workingDaysAfter(filing, today, days));
  }

  private Optional<Text> fault(Filing filing, FilingType type, Place place) {
    Optional<Item> item = type.calculator().form().item(place.input());
    if (item.isEmpty()) {
      return Optional.of(Labels.FILING.text("noSuchInput", place.input()));
    } else if (!(item.get() instanceof Table table)) {
      return place.equals(item.get().place())
          ? Optional.empty()
          : Optional.of(Labels.FILING.text("hasNoRows", item.get().label()));
    } else if (place.column() != null && table.column(place.column()).isEmpty()) {
      return Optional.of(Labels.FILING.text("noSuchInput", place.column()));
    }
    int rows =
        new Annals(archive)
            .version(filing, filing.versions())
            .version()
            .entries()
            .rows(place.input())
            .size();
    return place.row() < 0 || place.row() > rows
        ? Optional.of(Labels.FILING.text("noSuchRow", item.get().label(), rows))
        : Optional.empty();
  }

  private Attachment keep(Caller caller, Upload file, Instant now) {
    FileKind.require(file);
    archive.quota().takeFile(caller, file, now);
    return new Attachment(
        UUID.randomUUID(),
        Attachment.OTHER,
        file.name(),
        file.content().length,
        archive.documents().keep(file.content()));
  }
}
