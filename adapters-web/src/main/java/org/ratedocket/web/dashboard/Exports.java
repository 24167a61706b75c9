package org.ratedocket.web.dashboard;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.dashboard.Caseload;
import org.ratedocket.application.dashboard.Outcomes;
import org.ratedocket.application.dashboard.RollCall;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.application.filing.Search;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.SearchParameters;
import org.ratedocket.web.http.Visitor;

/** Each list whole, with the filters of its page. Browsers and programs get the same files. */
public abstract class Exports {
  @Inject Visitor visitor;
  @Inject Catalogue catalogue;
  @Inject Lists lists;
  @Inject Caseload caseload;
  @Inject RollCall rollCall;
  @Inject Outcomes outcomes;

  /** For someone who is signed in. */
  @Path("/")
  public static class ForPages extends Exports {}

  /** For a bearer token. */
  @Path("/api/v1")
  public static class ForApi extends Exports {}

  @GET
  @Path("filings.csv")
  public Response filings(UriInfo uri) {
    Search search = SearchParameters.only(uri, SearchParameters.FILTERS).search(catalogue);
    return claims("filings", lists.stream(visitor.caller(), search));
  }

  @GET
  @Path("queue.csv")
  public Response queue() {
    Caller caller = visitor.caller();
    return new CsvColumns<QueueRow>()
        .about(row -> row.queued().view())
        .add("whoseTurn", QueueRow::tray)
        .add("urgencyColumn", QueueRow::level)
        .add("whyUrgent", row -> String.join(" ", row.reasons()))
        .add("submitted", row -> row.queued().urgency().since())
        .add("daysWaitedColumn", row -> row.queued().urgency().daysWaited())
        .add("decisionDueBy", row -> row.queued().view().decisionDue())
        .download(
            "queue", caseload.shown(caller, caseload.queue(caller)).stream().map(QueueRow::new));
  }

  @GET
  @Path("determinations.csv")
  public Response determinations() {
    return new CsvColumns<Lists.Due>()
        .add("filingType", due -> due.type().title())
        .add("period", due -> due.period().code())
        .add(
            "matterColumn",
            due -> due.draft() == null ? null : due.draft().filing().subject().matter())
        .add("status", due -> due.draft() == null ? null : due.draft().filing().status().label())
        .add("deadlineColumn", Lists.Due::deadline)
        .add("deadlinePassed", Lists.Due::overdue)
        .download("determinations", lists.determinationsDue(visitor.caller()).stream());
  }

  @GET
  @Path("not-filed.csv")
  public Response notFiled(UriInfo uri) {
    return new CsvColumns<RollCall.Missing>()
        .add("company", missing -> missing.company().name())
        .add("filingType", missing -> missing.type().title())
        .add("period", missing -> missing.period().code())
        .add("deadlineColumn", RollCall.Missing::deadline)
        .add("extendedTag", RollCall.Missing::extended)
        .add("deadlinePassed", RollCall.Missing::overdue)
        .download("not-filed", rollCall.missing(visitor.caller(), search(uri, "period")).stream());
  }

  @GET
  @Path("claimed-and-allowed.csv")
  public Response claimed(UriInfo uri) {
    return claims("claimed-and-allowed", outcomes.claims(visitor.caller(), search(uri)));
  }

  @GET
  @Path("time-to-decision.csv")
  public Response pace(UriInfo uri) {
    return new CsvColumns<Outcomes.Pace>()
        .add("filingType", pace -> pace.type().title())
        .add("decisionsColumn", pace -> pace.days().decided())
        .add("medianDays", pace -> pace.days().median())
        .add("longestDays", pace -> pace.days().longest())
        .add(
            "statutoryDaysColumn",
            pace -> pace.statutory() == null ? null : pace.statutory().time().workingDays())
        .add("decidedInTime", pace -> pace.statutory() == null ? null : pace.statutory().kept())
        .download(
            "time-to-decision", outcomes.paces(visitor.caller(), search(uri, "period")).stream());
  }

  private Search search(UriInfo uri, String... more) {
    return SearchParameters.only(uri, List.of("organisation", "type"), more).search(catalogue);
  }

  private static Response claims(String name, Stream<FilingView> filings) {
    return new CsvColumns<Claim>()
        .about(claim -> claim.card().view())
        .add("deadlineColumn", claim -> claim.card().view().deadline())
        .add("submitted", claim -> CsvColumns.sealed(claim.card().view()).map(Submission::at))
        .add("late", claim -> CsvColumns.sealed(claim.card().view()).map(Submission::late))
        .add("decidedColumn", claim -> claim.card().filing().decision().map(Statement::at))
        .add(
            "onAppealColumn",
            claim -> Optional.ofNullable(claim.card().standing()).map(Standing::label))
        .add(
            "mainResult",
            claim -> Optional.ofNullable(claim.claimed()).map(Submission.Headline::label))
        .add(
            "unitColumn",
            claim -> Optional.ofNullable(claim.claimed()).map(Submission.Headline::unit))
        .add(
            "claimedAmount",
            claim -> Optional.ofNullable(claim.claimed()).map(Submission.Headline::value))
        .add(
            "allowedAmount",
            claim -> Optional.ofNullable(claim.allowed()).map(Submission.Headline::value))
        .add("allowedLessClaimed", Claim::difference)
        .download(name, filings.map(Card::new).map(Claim::new));
  }
}
