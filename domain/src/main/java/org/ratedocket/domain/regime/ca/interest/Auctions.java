package org.ratedocket.domain.regime.ca.interest;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.EXCISE;
import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.TERMS;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Series;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;
import org.threeten.extra.YearQuarter;

/** The auctions of three-month Treasury bills that set each quarter's rates. */
final class Auctions {
  static final Table YIELDS =
      TERMS.series("yields", Amount.in(PERCENT).atMost("100").usually("0.05", "25"));
  static final Citation BASIC_RATE = EXCISE.section("1");
  static final Reading AUCTION_DAY = TERMS.reading("auctionDay", BASIC_RATE);

  // Bills are sold every second week, and in some years every week.
  private static final int DAYS_APART = 14;
  private static final int MOST_IN_A_MONTH = 5;

  private final Series yields;
  private final Worksheet sheet;

  Auctions(Inputs inputs, Worksheet sheet) {
    this.yields = inputs.series(YIELDS);
    this.sheet = sheet;
  }

  /** Names every quarter whose month has no auction. */
  static void require(List<Span> spans, Inputs inputs, Faults faults) {
    Set<YearMonth> months =
        inputs.rowsBy(YIELDS, Series.DATE).keySet().stream()
            .map(YearMonth::from)
            .collect(Collectors.toSet());
    for (Span span : spans) {
      YearMonth window = window(span.quarter());
      if (!months.contains(window)) {
        faults.add(YIELDS.place(), TERMS.text("noAuction", window, span.quarter()));
      }
    }
  }

  Figure meanYield(YearQuarter quarter) {
    YearMonth window = window(quarter);
    List<Figure> sold = yields.in(window);
    LocalDate latest = yields.days().lastKey();
    if (sold.size() == 1) {
      warn(TERMS.text("oneAuction", window, quarter));
    } else if (sold.size() > MOST_IN_A_MONTH) {
      warn(TERMS.text("tooManyAuctions", window, sold.size()));
    } else if (!latest.plusDays(DAYS_APART).isAfter(window.atEndOfMonth())) {
      warn(TERMS.text("endsEarly", latest, window, quarter));
    }
    return Figures.mean(sold);
  }

  /** The first month of the quarter before. */
  static YearMonth window(YearQuarter quarter) {
    return YearMonth.from(quarter.minusQuarters(1).atDay(1));
  }

  private void warn(Text text) {
    sheet.add(Finding.warning(text).at(YIELDS.place()).under(BASIC_RATE));
  }
}
