package org.ratedocket.application.filing;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.reference.Drawing;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Circumstances;
import org.ratedocket.domain.filing.Draft;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Invoiced;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.form.Entries;

/** Gives a draft what does not come from those who type it. */
record Supplies(Archive archive, Catalogue catalogue) {
  Drawing drawing(FilingView view, Draft draft) {
    return Drawing.from(archive.datasets(), view.type(), new Known(view, draft.entries(), this));
  }

  private record Known(FilingView view, Entries entered, Supplies supplies)
      implements Circumstances {
    @Override
    public Period period() {
      return view.period();
    }

    @Override
    public String author() {
      return subject().organisation();
    }

    @Override
    public String matter() {
      return subject().matter();
    }

    @Override
    public LocalDate filedOn() {
      Submission submission = view.filing().submission();
      return submission == null ? view.today() : day(submission.firstAt());
    }

    @Override
    public Optional<LocalDate> commentsOpenedOn() {
      return view.filing()
          .caseFile()
          .window(Action.CONSULT)
          .map(window -> day(window.writing().at()));
    }

    @Override
    public WorkingDays workingDays() {
      return supplies.archive().timetable().workingDays(supplies.catalogue().regimeOf(subject()));
    }

    @Override
    public List<Precedent> own(String type) {
      return others(
          supplies
              .archive()
              .filings()
              .select(
                  new Filings.Selection(author(), null, type, Set.of(), null), Integer.MAX_VALUE)
              .stream());
    }

    @Override
    public List<Precedent> approvedForPeriod() {
      return others(
          supplies.archive().filings().submittedFor(subject().type(), period()).stream()
              .filter(Filing::isInForce));
    }

    @Override
    public Optional<Invoiced> invoice(String number, Set<String> flights) {
      return supplies.archive().invoices().find(author(), number, flights);
    }

    private List<Precedent> others(Stream<Filing> filings) {
      return filings
          .filter(filing -> !filing.id().equals(view.id()))
          .<Precedent>map(filing -> new SealedPrecedent(supplies.archive(), filing))
          .toList();
    }

    private Subject subject() {
      return view.filing().subject();
    }

    private LocalDate day(Instant moment) {
      return LocalDate.ofInstant(moment, view.type().zone());
    }
  }
}
