package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.bo.fares.AirFares.BOB;
import static org.ratedocket.domain.regime.bo.fares.AirFares.METHOD;
import static org.ratedocket.domain.regime.bo.fares.AirFares.RULE;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.BY_YEAR;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.DAYS_COUNT_ONCE;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.ENDS_ON;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.MOST_DAYS;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.OTHERS;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.STARTS_ON;

import java.time.LocalDate;
import java.time.YearMonth;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** Whether a promotion meets the conditions of articles 24 and 25, and how long it stays secret. */
final class Promotion {
  private static final Citation NOTICE = METHOD.article("24");
  private static final Citation COST = METHOD.article("24, I");
  private static final Citation SEAT_LIMIT = METHOD.article("24, II");
  private static final Reading FARE_COVERS_COST = TERMS.reading("fareCoversCost", COST);
  private static final Reading SOME_SEATS_ONLY = TERMS.reading("someSeatsOnly", SEAT_LIMIT);
  private static final Parameter NOTICE_PERIOD = OfficeDays.limit("noticePeriod", "3", "24");

  static final Field<YearMonth> MONTH = TERMS.month("month").labelled("promotionMonth").optional();
  static final Field<LocalDate> NOTIFIED_ON = TERMS.day("notifiedOn");
  static final Field<LocalDate> PUBLISHED_ON = TERMS.day("publishedOn").optional();

  private static final Amount PRICE = Amount.in(BOB).usually("10", "10000");
  private static final Amount COUNT = Amount.in(ONE).positive().whole();
  private static final Field<String> ROUTE = TERMS.words("route");
  private static final Field<Figure> FARE = TERMS.amount("fare", PRICE).labelled("promotionalFare");
  private static final Field<Figure> VARIABLE_COST =
      TERMS.amount("averageVariableCost", PRICE.positive());
  private static final Field<Figure> PROMOTIONAL_SEATS = TERMS.amount("promotionalSeats", COUNT);
  private static final Field<Figure> SEATS =
      TERMS.amount("seats", COUNT).labelled("seatsOnFlights");
  private static final Table FARES =
      TERMS.table("fares", ROUTE, FARE, VARIABLE_COST, PROMOTIONAL_SEATS, SEATS).keyedBy(ROUTE);

  private static final Field<Boolean> COMPLIANT = TERMS.flag("compliant");
  private static final Field<Boolean> IN_TIME = TERMS.flag("notifiedInTime");
  private static final Field<Boolean> COVERS_COST = TERMS.flag("coversVariableCost");
  private static final Field<Boolean> SEATS_LIMITED = TERMS.flag("seatsLimited");
  private static final Field<Boolean> WITHIN_DAYS = TERMS.flag("withinYearlyLimit");
  private static final Field<LocalDate> NOTICE_DUE = TERMS.day("noticeDueOn");
  private static final Field<LocalDate> PUBLIC_FROM = TERMS.day("publicFrom");
  private static final Field<Figure> ABOVE_COST = TERMS.amount("aboveCost", BOB);
  private static final Field<Figure> SEAT_SHARE = TERMS.amount("seatShare", PERCENT);
  private static final Table BY_ROUTE =
      TERMS.table("byRoute", ROUTE, ABOVE_COST, SEAT_SHARE).keyedBy(ROUTE);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("bo-promotion")
          .rules(RULE)
          .datedBy(notice -> notice.get(STARTS_ON))
          .section(
              "dates", MONTH, STARTS_ON, ENDS_ON, PUBLISHED_ON, NOTIFIED_ON, OfficeDays.HOLIDAYS)
          .section("offer", FARES)
          .section("otherPromotions", OTHERS)
          .checks(PromotionDays::check)
          .results(COMPLIANT, IN_TIME, COVERS_COST, SEATS_LIMITED, WITHIN_DAYS)
          .results(NOTICE_DUE, PUBLIC_FROM, BY_ROUTE, BY_YEAR)
          .parameters(NOTICE_PERIOD, MOST_DAYS)
          .readings(OfficeDays.WORKING_WEEK, FARE_COVERS_COST, SOME_SEATS_ONLY, DAYS_COUNT_ONCE)
          .formula(COMPLIANT, Promotion::calculate);

  private Promotion() {}

  private static void calculate(Inputs notice, Worksheet sheet) {
    boolean inTime = notifiedInTime(notice, sheet);
    boolean coversCost = true;
    boolean seatsLimited = true;
    for (Row offer : notice.rows(FARES)) {
      Results row = sheet.addRow(BY_ROUTE).put(ROUTE, offer.get(ROUTE));
      coversCost &= coversCost(offer, row, sheet);
      seatsLimited &= seatsLimited(offer, row, sheet);
    }
    boolean withinDays = PromotionDays.withinLimit(notice, sheet);

    sheet
        .put(IN_TIME, inTime)
        .put(COVERS_COST, coversCost)
        .put(SEATS_LIMITED, seatsLimited)
        .put(WITHIN_DAYS, withinDays);
    sheet.put(COMPLIANT, inTime && coversCost && seatsLimited && withinDays);
    sheet.note(TERMS.text("conductNotTested"), METHOD.article("26"));
    notice
        .find(MONTH)
        .filter(month -> !month.equals(YearMonth.from(notice.get(STARTS_ON))))
        .ifPresent(
            month ->
                sheet.add(
                    Finding.warning(TERMS.text("startsInAnotherMonth", month))
                        .at(STARTS_ON.place())));
  }

  private static boolean notifiedInTime(Inputs notice, Worksheet sheet) {
    LocalDate start = notice.get(STARTS_ON);
    LocalDate first = notice.find(PUBLISHED_ON).filter(day -> day.isBefore(start)).orElse(start);
    if (!notice.has(PUBLISHED_ON)) {
      sheet.note(TERMS.text("noEarlierPublication"), NOTICE);
    }
    LocalDate due = new OfficeDays(notice, sheet).before(first, sheet.get(NOTICE_PERIOD), NOTICE);
    sheet.put(NOTICE_DUE, due).put(PUBLIC_FROM, first);

    LocalDate notified = notice.get(NOTIFIED_ON);
    if (notified.isAfter(due)) {
      sheet.add(
          Finding.warning(TERMS.text("lateNotice", notified, due))
              .at(NOTIFIED_ON.place())
              .under(NOTICE));
    }
    return !notified.isAfter(due);
  }

  private static boolean coversCost(Row offer, Results row, Worksheet sheet) {
    Figure above =
        row.put(
            ABOVE_COST, offer.get(FARE).minus(offer.get(VARIABLE_COST)), COST, FARE_COVERS_COST);
    if (above.signum() < 0) {
      sheet.add(
          Finding.warning(TERMS.text("belowCost", offer.title(), above.negated()))
              .at(offer.place(FARE))
              .under(COST));
    }
    return above.signum() >= 0;
  }

  private static boolean seatsLimited(Row offer, Results row, Worksheet sheet) {
    Figure share =
        row.put(
            SEAT_SHARE,
            offer.get(PROMOTIONAL_SEATS).over(offer.get(SEATS)).in(PERCENT),
            SEAT_LIMIT,
            SOME_SEATS_ONLY);
    boolean limited = share.isBelow(AirFares.hundredPercent());
    if (!limited) {
      sheet.add(
          Finding.warning(TERMS.text("seatsUnlimited", offer.title()))
              .at(offer.place(PROMOTIONAL_SEATS))
              .under(SEAT_LIMIT));
    }
    return limited;
  }
}
