package org.ratedocket.application.time;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static java.time.DayOfWeek.THURSDAY;
import static java.time.temporal.TemporalAdjusters.dayOfWeekInMonth;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import org.ratedocket.domain.calendar.Holiday;
import org.ratedocket.domain.text.Text;

/** The national holidays from which each calendar starts, as they have been since 2010. */
final class PublicHolidays {
  /** A holiday with its name. */
  record Named(Text name, Holiday rule) {}

  private static final Named NEW_YEAR = named("newYear", date(1, 1));
  private static final Named GOOD_FRIDAY = named("goodFriday", Holiday.fromEaster(-2));
  private static final Named EASTER_MONDAY = named("easterMonday", Holiday.fromEaster(1));
  private static final Named LABOUR = named("labour", date(5, 1));
  private static final Named ASCENSION = named("ascension", Holiday.fromEaster(39));
  private static final Named WHIT_MONDAY = named("whitMonday", Holiday.fromEaster(50));
  private static final Named ASSUMPTION = named("assumption", date(8, 15));
  private static final Named CHRISTMAS = named("christmas", date(12, 25));
  private static final Named SECOND_CHRISTMAS = named("secondChristmas", date(12, 26));
  private static final Named QUEEN = named("queen", moved(date(4, 30), SUNDAY, -1).until(2013));
  private static final Named KING = named("king", moved(date(4, 27), SUNDAY, -1).since(2014));

  private PublicHolidays() {}

  /** Empty for a country that has no built-in rules. */
  static List<Named> of(String country) {
    return switch (country) {
      case "BO" ->
          List.of(
              named("newYear", andMonday(date(1, 1))),
              named("plurinationalState", andMonday(date(1, 22)).since(2010)),
              named("carnival", Holiday.fromEaster(-48)),
              named("carnival", Holiday.fromEaster(-47)),
              GOOD_FRIDAY,
              named("labour", andMonday(date(5, 1))),
              named("corpusChristi", Holiday.fromEaster(60)),
              named("andeanNewYear", date(6, 21).since(2009).until(2015)),
              named("andeanNewYear", andMonday(date(6, 21)).since(2016)),
              named("independence", andMonday(date(8, 6))),
              named("allSouls", andMonday(date(11, 2)).until(2015)),
              named("allSouls", date(11, 2).since(2016)),
              named("christmas", andMonday(date(12, 25))));
      case "BQ" ->
          List.of(
              NEW_YEAR,
              GOOD_FRIDAY,
              EASTER_MONDAY,
              QUEEN,
              KING,
              LABOUR,
              ASCENSION,
              CHRISTMAS,
              SECOND_CHRISTMAS);
      case "CA" ->
          List.of(
              NEW_YEAR,
              GOOD_FRIDAY,
              EASTER_MONDAY,
              named(
                  "victoria",
                  day ->
                      day.getDayOfWeek() == MONDAY
                          && day.getMonth() == Month.MAY
                          && day.getDayOfMonth() >= 18
                          && day.getDayOfMonth() <= 24),
              named("canada", moved(date(7, 1), SUNDAY, 1)),
              named("labour", nth(1, MONDAY, 9)),
              named("reconciliation", date(9, 30).since(2021)),
              named("thanksgiving", nth(2, MONDAY, 10)),
              named("remembrance", date(11, 11)),
              CHRISTMAS,
              named("boxing", date(12, 26)));
      case "DK" ->
          List.of(
              NEW_YEAR,
              named("maundyThursday", Holiday.fromEaster(-3)),
              GOOD_FRIDAY,
              EASTER_MONDAY,
              named("prayer", Holiday.fromEaster(26).until(2023)),
              ASCENSION,
              WHIT_MONDAY,
              CHRISTMAS,
              SECOND_CHRISTMAS);
      case "FR" ->
          List.of(
              NEW_YEAR,
              EASTER_MONDAY,
              LABOUR,
              named("victory", date(5, 8)),
              ASCENSION,
              WHIT_MONDAY,
              named("national", date(7, 14)),
              ASSUMPTION,
              named("allSaints", date(11, 1)),
              named("armistice", date(11, 11)),
              CHRISTMAS);
      case "NL" ->
          List.of(
              NEW_YEAR,
              GOOD_FRIDAY,
              EASTER_MONDAY,
              QUEEN,
              KING,
              named("liberation", date(5, 5)),
              ASCENSION,
              WHIT_MONDAY,
              CHRISTMAS,
              SECOND_CHRISTMAS);
      case "SI" ->
          List.of(
              NEW_YEAR,
              named("newYear", date(1, 2).until(2012)),
              named("newYear", date(1, 2).since(2017)),
              named("preseren", date(2, 8)),
              EASTER_MONDAY,
              named("uprising", date(4, 27)),
              LABOUR,
              named("labour", date(5, 2)),
              named("statehood", date(6, 25)),
              named("solidarity", date(8, 14).since(2023).until(2023)),
              ASSUMPTION,
              named("reformation", date(10, 31)),
              named("remembrance", date(11, 1)),
              CHRISTMAS,
              named("unity", date(12, 26)));
      case "US" ->
          List.of(
              named("newYear", observed(date(1, 1))),
              named("lutherKing", nth(3, MONDAY, 1)),
              named("washington", nth(3, MONDAY, 2)),
              named("memorial", nth(-1, MONDAY, 5)),
              named("juneteenth", observed(date(6, 19)).since(2021)),
              named("independence", observed(date(7, 4))),
              named("labour", nth(1, MONDAY, 9)),
              named("columbus", nth(2, MONDAY, 10)),
              named("veterans", observed(date(11, 11))),
              named("thanksgiving", nth(4, THURSDAY, 11)),
              named("christmas", observed(date(12, 25))));
      default -> List.of();
    };
  }

  private static Named named(String key, Holiday rule) {
    return new Named(Labels.TIME.text("holiday." + key), rule);
  }

  private static Holiday date(int month, int day) {
    return Holiday.every(Month.of(month), day);
  }

  /** -1 is the last of the month. */
  private static Holiday nth(int ordinal, DayOfWeek weekday, int month) {
    return day ->
        day.getMonthValue() == month && day.with(dayOfWeekInMonth(ordinal, weekday)).equals(day);
  }

  /** Kept so many days later instead, when it falls on that weekday. */
  private static Holiday moved(Holiday rule, DayOfWeek from, int days) {
    return day ->
        (rule.fallsOn(day) && day.getDayOfWeek() != from)
            || (rule.fallsOn(day.minusDays(days)) && day.minusDays(days).getDayOfWeek() == from);
  }

  private static Holiday andMonday(Holiday rule) {
    return day -> rule.fallsOn(day) || moved(rule, SUNDAY, 1).fallsOn(day);
  }

  /** Kept on the nearest weekday. */
  private static Holiday observed(Holiday rule) {
    return moved(moved(rule, SUNDAY, 1), SATURDAY, -1);
  }
}
