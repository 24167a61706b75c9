package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.bo.fares.AirFares.METHOD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.RULE;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** Whether costs have moved a fare far enough to reopen it within its period (article 21). */
final class ExtraordinaryReview {
  private static final Citation REVIEW = METHOD.article("21");
  private static final Reading BEYOND_INDEXATION = TERMS.reading("beyondIndexation", REVIEW);

  private static final Parameter THRESHOLD =
      AirFares.statutory("reviewThreshold", "10", PERCENT, "21");
  private static final int DAYS_TO_DECIDE = 30;
  private static final Parameter TIME_TO_DECIDE =
      OfficeDays.limit("timeToDecide", String.valueOf(DAYS_TO_DECIDE), "21");

  static final Field<YearMonth> MONTH = TERMS.month("month").labelled("requestMonth").optional();
  static final Field<LocalDate> REQUESTED_ON = TERMS.day("requestedOn").optional();
  private static final Field<Figure> APPROVED = TERMS.amount("approvedFare", FareIndex.FARE);
  private static final Field<Figure> REQUIRED = TERMS.amount("requiredFare", FareIndex.FARE);
  private static final Field<String> CAUSE = TERMS.words("cause").optional();
  private static final Field<String> HARM = TERMS.words("harm").optional();

  private static final Field<Figure> CHANGE = TERMS.amount("change", PERCENT);
  private static final Field<Boolean> REACHED = TERMS.flag("thresholdReached");
  static final Field<LocalDate> DECISION_DUE = TERMS.day("decisionDueOn").optional();

  static final Stage DECISION_TIME = new Stage.DecisionTime(DAYS_TO_DECIDE, REVIEW);
  static final Stage HARM_FOUND =
      new Stage.Assessment(TERMS.text("harmQuestion"), List.of(CHANGE, REACHED), REVIEW);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("bo-extraordinary-review")
          .rules(RULE)
          .datedIfGiven(
              request ->
                  request
                      .find(REQUESTED_ON)
                      .or(() -> request.find(MONTH).map(YearMonth::atEndOfMonth)))
          .section("fares", Study.ROUTE, APPROVED, REQUIRED, CAUSE, HARM)
          .section("request", MONTH, REQUESTED_ON, OfficeDays.HOLIDAYS)
          .results(REACHED, CHANGE, DECISION_DUE)
          .parameters(THRESHOLD, TIME_TO_DECIDE)
          .readings(BEYOND_INDEXATION, OfficeDays.WORKING_WEEK)
          .formula(REACHED, ExtraordinaryReview::calculate);

  private ExtraordinaryReview() {}

  private static void calculate(Inputs request, Worksheet sheet) {
    Figure approved = request.get(APPROVED);
    Figure change =
        sheet.put(
            CHANGE,
            request.get(REQUIRED).minus(approved).over(approved).in(PERCENT),
            REVIEW,
            BEYOND_INDEXATION);
    Figure threshold = sheet.get(THRESHOLD);
    boolean reached = !change.magnitude().isBelow(threshold);
    sheet.put(REACHED, reached);

    if (!reached) {
      sheet.warn(TERMS.text("changeTooSmall", change, threshold), REVIEW);
    } else {
      sheet.note(TERMS.text("harmToBeFound", change, threshold), REVIEW);
      List<Text> unstated =
          Stream.of(CAUSE, HARM).filter(field -> !request.has(field)).map(Field::label).toList();
      if (!unstated.isEmpty()) {
        sheet.warn(TERMS.text("groundsUnstated", unstated), REVIEW);
      }
    }
    if (request.has(REQUESTED_ON)) {
      OfficeDays days = new OfficeDays(request, sheet);
      sheet.put(
          DECISION_DUE, days.after(request.get(REQUESTED_ON), sheet.get(TIME_TO_DECIDE), REVIEW));
    }
  }
}
