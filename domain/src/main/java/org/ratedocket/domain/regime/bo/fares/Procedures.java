package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.regime.bo.fares.AirFares.METHOD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.FilingType.Ending;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.law.Citation;

/** What airlines file with the ATT, and what it determines itself. */
final class Procedures {
  static final String STUDY = "bo-tariff-study";
  static final String PROMOTION = "bo-promotion-notice";

  /** The method names no first period. It came into force in September 2009. */
  private static final String FIRST_PERIOD = "2009";

  private static final Stage APPEAL_EVIDENCE =
      new Stage.AppealEvidence(
          30,
          new Citation(
              TERMS.law("bo-appeal-2009"),
              TERMS.text("evidenceOrder"),
              "TR 0276/2009",
              Citation.Kind.RECITAL));

  static final List<FilingType> TYPES =
      List.of(
          type("bo-operator-data", RouteCosts.CALCULATOR, Study.YEAR, Ending.NOTED)
              .supplied(Supply.matter(Study.ROUTE))
              .every(Timetable.PERIOD_YEARS, FIRST_PERIOD, METHOD.article("17"))
              .due(period -> Timetable.dataDue(period.year()), METHOD.article("18"))
              .milestone("study", period -> Timetable.studyDue(period.year()), METHOD.article("19"))
              .milestone("fares", period -> Timetable.start(period.year()), METHOD.article("20")),
          type(STUDY, FareBand.CALCULATOR, Study.YEAR, Ending.DECIDED)
              .disclosing(
                  Disclosure.ofResults(
                      "baseFare", "minimumFare", "maximumFare", "periodStartsOn", "periodEndsOn"))
              .supplied(
                  Supply.matter(Study.ROUTE),
                  Supply.of(Timetable::sharedOn, Timetable.SHARED_ON),
                  OfficeDays.fromCalendar(List.of()))
              .byAuthority()
              .every(Timetable.PERIOD_YEARS, FIRST_PERIOD, METHOD.article("17"))
              .due(period -> Timetable.studyDue(period.year()), METHOD.article("19"))
              .milestone("fares", period -> Timetable.start(period.year()), METHOD.article("20"))
              .with(new Stage.Comments(Timetable.COMMENT_DAYS, METHOD.article("19"))),
          type("bo-fare-indexation", FareIndex.CALCULATOR, FareIndex.MONTH, Ending.DECIDED)
              .disclosing(Disclosure.ofResults("fare", "minimumFare", "maximumFare"))
              .supplied(ApprovedFares.SUPPLY)
              .byAuthority()
              .every(6, "2010-04", METHOD.article("15"))
              .due(month -> month.plus(1).start().minusDays(1), METHOD.article("15")),
          type(
                  "bo-review-request",
                  ExtraordinaryReview.CALCULATOR,
                  ExtraordinaryReview.MONTH,
                  Ending.DECIDED)
              .supplied(
                  Supply.matter(Study.ROUTE),
                  Supply.filedOn(ExtraordinaryReview.REQUESTED_ON),
                  OfficeDays.fromCalendar(List.of()))
              .needs("tariffStudy", METHOD.article("21"))
              .with(ExtraordinaryReview.HARM_FOUND)
              .with(ExtraordinaryReview.DECISION_TIME),
          type(PROMOTION, Promotion.CALCULATOR, Promotion.MONTH, Ending.NOTED)
              .disclosing(
                  Disclosure.ofResults()
                      .andInputs("startsOn", "endsOn", "fares/route", "fares/fare")
                      .hiddenUntil("publicFrom"))
              .supplied(
                  Supply.filedOn(Promotion.NOTIFIED_ON),
                  OfficeDays.fromCalendar(List.of(PromotionDays.STARTS_ON, Promotion.PUBLISHED_ON)),
                  EarlierPromotions.SUPPLY));

  private Procedures() {}

  private static FilingType type(String id, Calculator calculator, Field<?> period, Ending ending) {
    return FilingType.of(id, calculator, period, "America/La_Paz", ending)
        .oneForEachMatter()
        .with(APPEAL_EVIDENCE);
  }
}
