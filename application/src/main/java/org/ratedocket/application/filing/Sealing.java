package org.ratedocket.application.filing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.Year;
import java.util.Locale;
import java.util.Map;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.reference.Use;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Draft;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.form.Refusal;

/** Seals what a signatory has checked as the filing's next version. */
record Sealing(Archive archive, Clerk clerk, Supplies supplies) {
  Clerk.Done submit(
      Caller caller, Filing filing, FilingType type, String referenceStamp, Instant now) {
    DraftView checked = requireComplete(caller, filing);
    checked.drawing().requireChecked(referenceStamp);
    Report report = Reporter.explained(requireNonNull(checked.outcome()), Wording.ENGLISH);
    Submission.Headline headline = report.brief().orElse(null);
    Filing submitted =
        filing.submit(
            archive.timetable().isLate(type, filing.subject(), now),
            () -> reference(type, now),
            headline,
            caller.person(),
            now);
    Submission submission = requireNonNull(submitted.submission());
    Version version = version(checked, submission, report);
    String sha256 = archive.versions().seal(version);
    version.drawn().forEach(drawn -> archive.datasets().record(use(version, drawn)));
    return new Clerk.Done(
        submitted,
        Map.of(
            "reference", submission.reference(),
            "version", Integer.toString(submission.version()),
            "late", Boolean.toString(submission.late()),
            "sha256", sha256));
  }

  /** Refuses with all that stands in the way of submitting. */
  DraftView requireComplete(Caller caller, Filing filing) {
    FilingView view = clerk.view(clerk.access(caller, filing));
    Draft draft = archive.filings().draft(filing.id());
    DraftView checked = DraftView.of(view, draft, supplies.drawing(view, draft));
    if (!checked.obstacles().isEmpty()) {
      throw new Refusal(checked.obstacles());
    }
    return checked;
  }

  private String reference(FilingType type, Instant now) {
    Year year = Year.from(now.atZone(type.zone()));
    return String.format(Locale.ROOT, "RD-%s-%06d", year, archive.filings().nextNumber(year));
  }

  private static Version version(DraftView checked, Submission submission, Report report) {
    FilingView view = checked.filing();
    return new Version(
        view.id(),
        submission.reference(),
        submission.version(),
        view.type().id(),
        Wording.ENGLISH.say(view.type().title()),
        view.filing().subject().organisation(),
        view.organisationName(),
        view.period().code(),
        view.filing().subject().matter().isEmpty() ? null : view.filing().subject().matter(),
        submission.by(),
        submission.at(),
        checked.entries(),
        checked.draft().attachments(),
        report,
        view.type().draws().isEmpty() ? null : checked.drawing().sources(),
        checked.drawing().origins().isEmpty() ? null : checked.drawing().origins());
  }

  private static Use use(Version version, Drawn drawn) {
    return new Use(
        version.filing(),
        version.number(),
        version.reference(),
        version.type(),
        version.organisation(),
        version.organisationName(),
        version.period(),
        drawn);
  }
}
