package org.ratedocket.application.audit;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.Event;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.text.Codes;

/** Shows an auditor a filing as it stood at some moment. */
public record Retrospect(Docket docket) {
  /**
   * A filing at a moment.
   *
   * @param view the filing as it is today
   * @param version the latest by then; 0 before the first submission
   */
  public record Stood(
      FilingView view,
      Instant at,
      Status status,
      int version,
      @Nullable Person analyst,
      List<Statement> statements,
      CaseFile caseFile,
      List<Event> events) {}

  /** At the end of a day in its regime's time zone; of today if the day is null. */
  public Stood on(Caller caller, UUID id, @Nullable LocalDate day) {
    FilingView view = open(caller, id);
    LocalDate next = requireNonNullElse(day, view.today()).plusDays(1);
    return stood(caller, view, next.atStartOfDay(view.type().zone()).toInstant().minusNanos(1_000));
  }

  public Stood at(Caller caller, UUID id, Instant moment) {
    return stood(caller, open(caller, id), moment);
  }

  private FilingView open(Caller caller, UUID id) {
    Labels.requireAuditor(caller);
    return docket.filing(caller, id);
  }

  private Stood stood(Caller caller, FilingView view, Instant at) {
    Filing filing = view.filing();
    List<Event> events =
        docket.history(caller, view.id()).stream()
            .takeWhile(event -> !event.act().at().isAfter(at))
            .toList();
    Status status = Status.DRAFT;
    int version = 0;
    Person analyst = null;
    for (Event event : events) {
      Act act = event.act();
      Action action = Codes.find(Action.class, act.name()).orElseThrow();
      boolean own = filing.subject().isDetermination();
      version += action == Action.SUBMIT ? 1 : 0;
      status =
          switch (action) {
            case SUBMIT -> own ? Status.IN_REVIEW : Status.SUBMITTED;
            case TAKE, ASSIGN, SEND_BACK -> Status.IN_REVIEW;
            case RETURN -> Status.RETURNED;
            case PROPOSE -> Status.PROPOSED;
            case WITHDRAW -> Status.WITHDRAWN;

            case DECIDE -> docket.decision(caller, view.id()).decision().outcome();
            default -> status;
          };
      analyst =
          switch (action) {
            case SUBMIT -> own ? act.by() : null;
            case TAKE -> act.by();
            case ASSIGN ->
                new Person(
                    act.details().getOrDefault("analyst", ""),
                    act.details().getOrDefault("analystName", ""));
            default -> analyst;
          };
    }
    return new Stood(
        view,
        at,
        status,
        version,
        analyst,
        filing.statements().stream().filter(statement -> !statement.at().isAfter(at)).toList(),
        new CaseFile(
            filing.caseFile().papers().stream()
                .filter(paper -> !paper.writing().at().isAfter(at))
                .toList()),
        events);
  }
}
