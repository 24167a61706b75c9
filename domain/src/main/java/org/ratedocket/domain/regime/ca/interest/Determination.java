package org.ratedocket.domain.regime.ca.interest;

import static org.ratedocket.domain.regime.ca.interest.PrescribedInterest.EXCISE;

import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Publication;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.reference.CommonDatasets;
import org.ratedocket.domain.reference.Excerpt;
import org.threeten.extra.YearQuarter;

/** The authority settles one quarter's rates from its own record of auctions. */
final class Determination {
  static final FilingType TYPE =
      FilingType.of(
              "ca-quarterly-rate",
              QuarterlyRates.CALCULATOR,
              QuarterlyRates.FROM,
              "America/Toronto",
              FilingType.Ending.DECIDED)
          .disclosing(
              Disclosure.ofResults(
                  "quarters/quarter",
                  "quarters/basicRate",
                  "quarters/payableRate",
                  "quarters/refundRate",
                  "quarters/corporateRefundRate",
                  "quarters/otherRate"))
          .byAuthority()
          .supplied(Supply.period(QuarterlyRates.TO))
          .publishing(
              Publication.of(
                  "ca-prescribed-rates",
                  QuarterlyRates.QUARTER,
                  Stream.of(Rate.values()).map(Rate::field).toList(),
                  decided -> decided.resultRows(QuarterlyRates.QUARTERS).get(0)))
          .due(quarter -> quarter.start().minusDays(1), EXCISE.section("2"))
          .milestone("applies", Period::start, EXCISE.section("2"))
          .drawing(
              List.of(
                  new Draw(
                      Auctions.YIELDS, CommonDatasets.CA_TREASURY_BILLS, Determination::auctions)));

  private Determination() {}

  private static Excerpt auctions(Period period, Entries entered) {
    YearQuarter first = YearQuarter.from(period.start());
    YearQuarter last = Draw.readable(entered.fields(), QuarterlyRates.TO).orElse(first);
    return Excerpt.of(Excerpt.Span.of(Auctions.window(first), Auctions.window(last)));
  }
}
