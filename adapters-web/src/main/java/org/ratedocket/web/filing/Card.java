package org.ratedocket.web.filing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Side;
import org.ratedocket.application.translation.Translation;
import org.ratedocket.domain.account.Claim;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Standing;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** A filing as lists and page headings show it. */
public record Card(FilingView view) {
  /** The papers that are begun from the overview; the others answer one on the file. */
  private static final List<Action> BEGUN_HERE =
      List.of(
          Action.ASK,
          Action.MEET,
          Action.CONSULT,
          Action.COMMENT,
          Action.OPEN_EVIDENCE,
          Action.ADDUCE,
          Action.SUSPEND);

  /** A date that the law sets for this filing. */
  public record LegalDate(String label, String day, Citation citation) {}

  public static String href(UUID id) {
    return "/filings/" + id;
  }

  public static String endOfDay(FilingType type, LocalDate day) {
    return Pages.word("endOfDay", day, type.zone());
  }

  public String href() {
    return href(view.id());
  }

  /** The address of one of its pages: empty for the overview, or the number of a version. */
  public String at(Object page) {
    return href() + (page instanceof Integer ? "/versions/" : page.equals("") ? "" : "/") + page;
  }

  public String title() {
    return Pages.say(view.title());
  }

  public String organisation() {
    return view.organisationName();
  }

  public Filing filing() {
    return view.filing();
  }

  public @Nullable Submission submission() {
    return filing().submission();
  }

  /** The main result as it was filed, in the reader's language; null if there is none. */
  public Submission.@Nullable Headline headline() {
    return Optional.ofNullable(submission())
        .map(Submission::headline)
        .map(this::worded)
        .orElse(null);
  }

  /** The same as it was allowed. */
  public Submission.@Nullable Headline allowed() {
    return filing().allowed().map(this::worded).orElse(null);
  }

  public Submission.Headline worded(Submission.Headline sealed) {
    return new Translation(view.type()).of(sealed);
  }

  public String claimed() {
    return Optional.ofNullable(headline())
        .map(Submission.Headline::shown)
        .orElseGet(() -> Pages.word("notGiven"));
  }

  public boolean isAppeal() {
    return view.type().procedure().isAppeal();
  }

  /** The number of the invoice that it contests; null unless it is an operator's claim. */
  public @Nullable String invoice() {
    return Claim.is(view.type()) ? Claim.invoice(filing().subject().matter()) : null;
  }

  public String status() {
    return Pages.say(filing().status().label());
  }

  /** Null while no appeal bears on it. */
  public @Nullable Standing standing() {
    Standing standing = filing().caseFile().standing();
    return standing == Standing.STANDS ? null : standing;
  }

  public String colour() {
    return switch (filing().status()) {
      case DRAFT, WITHDRAWN, DISCARDED -> "grey";
      case SUBMITTED -> "blue";
      case IN_REVIEW -> "light-blue";
      case PROPOSED -> "purple";
      case RETURNED -> "yellow";
      case APPROVED, APPROVED_WITH_ADJUSTMENTS -> "green";
      case NOTED, RULED -> "turquoise";
      case REJECTED -> "red";
    };
  }

  /** Takes an action's code, for templates. */
  public boolean allows(String action) {
    return view.allows(Codes.find(Action.class, action).orElseThrow());
  }

  public int nextVersion() {
    return filing().versions() + 1;
  }

  public List<Link> tabs() {
    return Tabs.of(this);
  }

  public List<Link> papersToAdd() {
    return BEGUN_HERE.stream()
        .filter(view::allows)
        .map(Codes::of)
        .map(code -> new Link(Pages.word("paper." + code), at("papers/" + code)))
        .toList();
  }

  public List<LegalDate> dates() {
    FilingType type = view.type();
    List<LegalDate> dates = new ArrayList<>();
    FilingType.Milestone deadline = type.deadline();
    if (deadline != null && view.deadline() != null) {
      boolean extended = !view.deadline().equals(deadline.day().apply(view.period()));
      dates.add(
          new LegalDate(
              extended ? Pages.word("extendedDeadline") : Pages.say(deadline.label()),
              endOfDay(type, view.deadline()),
              deadline.citation()));
    }
    for (FilingType.Milestone milestone : type.milestones()) {
      dates.add(
          new LegalDate(
              Pages.say(milestone.label()),
              endOfDay(type, milestone.day().apply(view.period())),
              milestone.citation()));
    }
    if (view.decisionDue() != null) {
      Citation citation = type.procedure().stage(Stage.DecisionTime.class).orElseThrow().citation();
      dates.add(
          new LegalDate(Pages.word("decisionDueBy"), endOfDay(type, view.decisionDue()), citation));
    }
    return dates;
  }

  /** The return, proposal or decision that explains its status; null if there is none. */
  public @Nullable Statement statement() {
    return filing().standingStatement().orElse(null);
  }

  /** The question that a finding answers. */
  public String assessment() {
    return view.type()
        .procedure()
        .stage(Stage.Assessment.class)
        .map(stage -> Pages.say(stage.question()))
        .orElse("");
  }

  /** What each appeal against it has come to. Another company's appeal cannot be opened. */
  public List<Link> appeals() {
    Map<UUID, Link> latest = new LinkedHashMap<>();
    for (Paper.Mark mark : filing().caseFile().all(Paper.Mark.class)) {
      String told =
          Pages.word(
              "appealCameTo", mark.standing().label(), mark.reference(), mark.writing().at());
      latest.put(
          mark.appeal(),
          new Link(told, view.side() == Side.CONCERNED ? null : href(mark.appeal())));
    }
    return List.copyOf(latest.values());
  }

  /** The questions and periods that wait for a reply. */
  public List<Link> awaited() {
    CaseFile file = filing().caseFile();
    return Stream.<Paper.Timed>concat(
            file.unanswered().stream(),
            file.all(Paper.Window.class).stream()
                .filter(window -> file.isRunning(window, view.today())))
        .filter(paper -> filing().status().isLive())
        .map(
            paper ->
                new Link(
                    Pages.word(
                        "awaited." + Codes.of(paper.action()),
                        endOfDay(view.type(), file.due(paper))),
                    at("papers#paper-" + paper.id())))
        .toList();
  }
}
