package org.ratedocket.domain.regime.si.postal;

import static org.ratedocket.domain.figure.Unit.PERCENT;
import static org.ratedocket.domain.regime.si.postal.Claim.COMPANY_ASSETS;
import static org.ratedocket.domain.regime.si.postal.Claim.COMPANY_PROFIT;
import static org.ratedocket.domain.regime.si.postal.Claim.COMPANY_REVENUE;
import static org.ratedocket.domain.regime.si.postal.Claim.MARKET_SHARE;
import static org.ratedocket.domain.regime.si.postal.PostalService.ACT;
import static org.ratedocket.domain.regime.si.postal.PostalService.TERMS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.text.Text;

/** Sets the net cost against the provider's means. Whether that is unfair, the agency decides. */
final class Burden {
  static final Field<Figure> OF_REVENUE = TERMS.amount("shareOfRevenue", PERCENT).optional();
  static final Field<Figure> OF_PROFIT = TERMS.amount("shareOfProfit", PERCENT).optional();
  static final Field<Figure> OF_ASSETS = TERMS.amount("shareOfAssets", PERCENT).optional();
  static final Field<Figure> SHARE = TERMS.amount("marketShare", PERCENT).optional();

  private static final Citation UNFAIR_BURDEN = ACT.article("10");

  static final Stage FINDING =
      new Stage.Assessment(
          TERMS.text("isUnfairBurden"),
          List.of(OF_REVENUE, OF_PROFIT, OF_ASSETS, SHARE),
          UNFAIR_BURDEN);

  private Burden() {}

  static void show(Figure netCost, Inputs claim, Worksheet sheet) {
    compare(netCost, claim.find(COMPANY_REVENUE), OF_REVENUE, sheet);
    compare(netCost, claim.find(COMPANY_PROFIT), OF_PROFIT, sheet);
    compare(netCost, claim.find(COMPANY_ASSETS), OF_ASSETS, sheet);
    claim.find(MARKET_SHARE).ifPresent(share -> sheet.put(SHARE, share, UNFAIR_BURDEN));

    sheet.note(TERMS.text("agencyDecides"), UNFAIR_BURDEN);
    List<Text> missing =
        Stream.of(COMPANY_REVENUE, COMPANY_PROFIT, COMPANY_ASSETS, MARKET_SHARE)
            .filter(field -> !claim.has(field))
            .map(Field::label)
            .toList();
    if (!missing.isEmpty()) {
      sheet.note(TERMS.text("meansNotGiven", missing), UNFAIR_BURDEN);
    }
  }

  private static void compare(
      Figure netCost, Optional<Figure> means, Field<Figure> share, Worksheet sheet) {
    if (means.isPresent() && means.get().signum() > 0) {
      sheet.put(share, netCost.over(means.get()).in(PERCENT), UNFAIR_BURDEN);
    } else if (means.isPresent()) {
      sheet.note(TERMS.text("noProfit", means.get()), UNFAIR_BURDEN);
    }
  }
}
