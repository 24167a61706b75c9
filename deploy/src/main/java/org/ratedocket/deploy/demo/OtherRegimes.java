package org.ratedocket.deploy.demo;

import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_FILER;
import static org.ratedocket.deploy.local.DemoAccount.AIRLINE_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.NAVIGATION_FILER;
import static org.ratedocket.deploy.local.DemoAccount.NAVIGATION_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.RAILWAY_OFFICER;
import static org.ratedocket.deploy.local.DemoAccount.TELECOM_FILER;
import static org.ratedocket.deploy.local.DemoAccount.TELECOM_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.UTILITY_OFFICER;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Entered;
import org.ratedocket.domain.filing.Motion;
import org.ratedocket.domain.filing.Verdict;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.text.Codes;

/** A filing of each type that the refinery, the post and the power supplier do not make. */
record OtherRegimes(Archive archive, Catalogue catalogue) {
  static final Map<String, List<String>> ENROLMENTS =
      Map.of(
          "airline", List.of("bo-operator-data", "bo-review-request", "bo-promotion-notice"),
          "railway", List.of("bo-easement-request"),
          "navigation", List.of("bq-unit-rate", "si-terminal-cost-base"),
          "telecom", List.of("fr-telecom-claim", "nl-termination-tariffs", "us-loop-report"),
          "utility", List.of("fr-gas-movement", "fr-arenh-request"));

  void tell() {
    fares();
    promotions();
    easement();
    navigation();
    telecom();
    utility();
    canada();
  }

  private void fares() {
    noted(
        story(AIRLINE_FILER, "bo-operator-data", "2025", "trunkRoute", "2025-03-24")
            .submit(AIRLINE_SIGNATORY),
        "dataComplete");
    Story study =
        consulted(story(ANALYST, "bo-tariff-study", "2025", "trunkRoute", "2025-06-23"))
            .paper(AIRLINE_SIGNATORY, Action.COMMENT, Entered.of(Story.word("paper.loadFactor")))
            .waiting(30);
    approved(study, "studyStands");
    approved(indexation("2026-04", "2026-04-06", "108.9"), "indexed");
    indexation("2026-10", "2026-10-05", "112.3")
        .rule(ANALYST, Action.PROPOSE, Verdict.APPROVE, "indexed");
    consulted(
        story(ANALYST, "bo-tariff-study", "2025", "secondRoute", "2026-12-14")
            .set("taxes", "18.5"));
    story(AIRLINE_FILER, "bo-review-request", "2026-12", "trunkRoute", "2026-12-02")
        .submit(AIRLINE_SIGNATORY)
        .then(ANALYST, Action.TAKE);
  }

  private Story indexation(String month, String day, String cpi) {
    return story(ANALYST, "bo-fare-indexation", month, "trunkRoute", day)
        .set("cpi", cpi)
        .submit(ANALYST);
  }

  private void promotions() {
    noted(promotion("autumnSale", "2026-03-02", "2026-03-16", "2026-04-12"), "promotionSound");
    promotion("yearEndSale", "2026-11-23", "2026-12-07", "2026-12-31");
    // It is in the register, where nobody can find it before it starts.
    noted(promotion("winterSale", "2026-12-14", "2027-07-05", "2027-07-25"), "promotionSound");
  }

  private Story promotion(String name, String notified, String starts, String ends) {
    return story(AIRLINE_FILER, "bo-promotion-notice", starts.substring(0, 7), name, notified)
        .without("publishedOn")
        .set("startsOn", starts)
        .set("endsOn", ends)
        .submit(AIRLINE_SIGNATORY);
  }

  private void easement() {
    Motion authorised =
        new Motion(
            Codes.of(Verdict.APPROVE),
            Story.word("reasons.easement"),
            List.of(
                new Motion.TypedCondition(
                    Story.word("company.railway"), Story.word("obligation.supervise"), ""),
                new Motion.TypedCondition(
                    Story.word("party.roads"), Story.word("obligation.pay"), "2027-09-30")),
            "",
            "",
            List.of());
    story(RAILWAY_OFFICER, "bo-easement-request", "2026-08", "bypass", "2026-08-10")
        .submit(RAILWAY_OFFICER)
        .then(ANALYST, Action.TAKE)
        .paper(ANALYST, Action.REPORT, report("technical"))
        .paper(ANALYST, Action.REPORT, report("legal"))
        .act(ANALYST, Action.PROPOSE, authorised)
        .act(APPROVER, Action.DECIDE, authorised);
  }

  /** So that the register has a rate with a history. */
  private void earlierUnitRate(String year, String costs) {
    Entries given =
        Entries.NONE.with(
            "costs",
            List.of(
                Map.of(
                    "category",
                    Entry.typed("airTrafficServices"),
                    "item",
                    Entry.typed(Story.word("cost.controlCentre")),
                    "amount",
                    Entry.typed(costs))));
    approved(
        taken(
            story(NAVIGATION_FILER, "bq-unit-rate", year, "", year + "-01-15").with(given),
            NAVIGATION_SIGNATORY),
        "rateSound");
  }

  private void navigation() {
    earlierUnitRate("2024", "1872000");
    earlierUnitRate("2025", "1946500");
    approved(
        taken(
            story(NAVIGATION_FILER, "bq-unit-rate", "2026", "", "2026-01-19"),
            NAVIGATION_SIGNATORY),
        "rateSound");
    approved(
        taken(
            story(NAVIGATION_FILER, "si-terminal-cost-base", "2026", "", "2025-11-03"),
            NAVIGATION_SIGNATORY),
        "rateSound");
  }

  private void telecom() {
    taken(story(TELECOM_FILER, "fr-telecom-claim", "1999", "", "2011-02-07"), TELECOM_SIGNATORY)
        .say(ANALYST, Action.RETURN, "zonesTooCoarse");
    story(TELECOM_FILER, "nl-termination-tariffs", "2007", "geographic", "2011-02-14")
        .submit(TELECOM_SIGNATORY)
        .say(TELECOM_SIGNATORY, Action.WITHDRAW, "disputeSettled");
    approved(
        taken(
            story(TELECOM_FILER, "us-loop-report", "2014", "studyArea", "2014-07-21"),
            TELECOM_SIGNATORY),
        "loopsSound");
    story(TELECOM_FILER, "us-loop-report", "2026", "studyArea", "2026-07-27")
        .without("averageIsFrozen")
        .submit(TELECOM_SIGNATORY);
  }

  private void utility() {
    approved(
        taken(
            story(
                UTILITY_OFFICER, "fr-arenh-request", "2014-01-01", "largeConsumers", "2013-11-04"),
            UTILITY_OFFICER),
        "requestComplete");
    approved(
        taken(
            story(UTILITY_OFFICER, "fr-gas-movement", "2026-11", "", "2026-10-05")
                .set("previousMonth", "2026-07"),
            UTILITY_OFFICER),
        "movementSound");
  }

  private void canada() {
    approved(
        story(ANALYST, "ca-pension-report", "2027", "", "2025-11-17").submit(ANALYST),
        "ratiosEqual");
    approved(
        story(ANALYST, "ca-quarterly-rate", "2026Q4", "", "2026-09-23").submit(ANALYST),
        "auctionsComplete");
  }

  private static Story taken(Story story, DemoAccount signatory) {
    return story.submit(signatory).then(ANALYST, Action.TAKE);
  }

  private static Story consulted(Story study) {
    return study
        .submit(ANALYST)
        .paper(ANALYST, Action.CONSULT, Entered.of(Story.word("paper.consult")));
  }

  private static void approved(Story story, String reasons) {
    decided(story, Verdict.APPROVE, reasons);
  }

  private static void noted(Story story, String reasons) {
    decided(story.then(ANALYST, Action.TAKE), Verdict.NOTE, reasons);
  }

  private static void decided(Story story, Verdict verdict, String reasons) {
    story
        .rule(ANALYST, Action.PROPOSE, verdict, reasons)
        .rule(APPROVER, Action.DECIDE, verdict, reasons);
  }

  private static Entered report(String kind) {
    return new Entered(Story.word("paper." + kind), "", kind, "", null, false);
  }

  private Story story(DemoAccount author, String type, String period, String matter, String day) {
    return new Story(
        archive,
        catalogue,
        author,
        catalogue.filingType(type),
        period,
        matter.isEmpty() ? "" : Story.word("matter." + matter),
        LocalDate.parse(day));
  }
}
