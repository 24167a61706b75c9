package org.ratedocket.deploy.demo;

import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;

import java.util.List;
import java.util.Map;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.filing.Entered;
import org.ratedocket.domain.filing.Motion;
import org.ratedocket.domain.filing.Ruling;
import org.ratedocket.domain.filing.Verdict;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.text.Codes;

/** A postal claim that is questioned, adjusted, approved, and then varied on appeal. */
record ContestedClaim(Story claim) {
  private static final Place PARCELS = new Place("scenario", 2, "avoidedCost");

  void tell() {
    Motion approval =
        new Motion(
            Codes.of(Verdict.APPROVE),
            Story.word("reasons.adjusted"),
            List.of(new Motion.TypedCondition("", Story.word("obligation.separateExpress"), "")),
            "true",
            Story.word("reasons.finding"),
            List.of());
    claim
        .submit(POST_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .paper(
            ANALYST,
            Action.ASK,
            new Entered(Story.word("paper.parcels"), "2021-07-02", "", "", PARCELS, false))
        .paper(APPROVER, Action.NOTE, Entered.of(Story.word("paper.bondYield")))
        .waiting(9)
        .answer("express")
        .adjust(ANALYST, Amendment.set(PARCELS, "545000"), "expressSorting")
        .adjust(ANALYST, Amendment.set(Place.of("reasonableProfit"), "590000"), "returnTooHigh")
        .act(ANALYST, Action.PROPOSE, approval)
        .act(APPROVER, Action.DECIDE, approval);
    appeal();
  }

  private void appeal() {
    Motion ruling =
        new Motion(
            Codes.of(Verdict.VARY),
            Story.word("appeal.reasons"),
            List.of(),
            "",
            "",
            List.of(ruling(1, Ruling.Outcome.PARTLY_REVOKED), ruling(2, Ruling.Outcome.UPHELD)));
    claim
        .waiting(12)
        .appeal(
            Entries.NONE
                .with(Appeal.ARGUMENTS.name(), List.of(argument(1), argument(2)))
                .with("remedy", Entry.typed(Story.word("appeal.remedy")))
                .with("suspension", Entry.typed("false")))
        .submit(POST_SIGNATORY)
        .then(SENIOR_ANALYST, Action.TAKE)
        .paper(
            SENIOR_ANALYST,
            Action.OPEN_EVIDENCE,
            new Entered(Story.word("paper.evidenceSought"), "2021-08-31", "", "", null, false))
        .waiting(20)
        .paper(
            POST_FILER,
            Action.ADDUCE,
            new Entered(Story.word("paper.loanTerms"), "", "", "", null, true))
        .act(SENIOR_ANALYST, Action.PROPOSE, ruling)
        .act(APPROVER, Action.DECIDE, ruling);
  }

  private static Map<String, Entry> argument(int number) {
    return Map.of(
        Appeal.POINT.name(),
        Entry.typed(Story.word("appeal.point." + number)),
        Appeal.ARGUMENT.name(),
        Entry.typed(Story.word("appeal.argument." + number)));
  }

  private static Motion.TypedRuling ruling(int number, Ruling.Outcome outcome) {
    return new Motion.TypedRuling(Codes.of(outcome), Story.word("appeal.ruling." + number));
  }
}
