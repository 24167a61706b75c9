package org.ratedocket.domain.regime.ca.pension;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Disclosure;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** The rates that would keep the Canada Pension Plan funded. */
public final class PensionPlan implements Regime {
  static final Terms TERMS = Terms.beside(PensionPlan.class);
  static final Unit MILLIONS = Unit.currency("CAD").scaled("million CAD", "1000000");
  static final Unit YEARS = Unit.of("years");

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "CA";
  }

  @Override
  public Sector sector() {
    return Sector.PUBLIC_FINANCE;
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(ContributionRate.CALCULATOR, BenefitRate.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    Law act = TERMS.law("ca-pension-plan");
    Citation report = act.section("115(1)");
    return List.of(
        FilingType.of(
                "ca-pension-report",
                ContributionRate.CALCULATOR,
                Review.ENDS,
                "America/Toronto",
                FilingType.Ending.DECIDED)
            .disclosing(Disclosure.ofResults("rate"))
            .byAuthority()
            .every(3, Review.FIRST_REVIEW_ENDS.toString(), act.section("113.1(1)"))
            // A filing is named for the last of the review's three years.
            .due(last -> last.plus(-1).start().minusDays(1), report)
            .milestone("review", last -> last.start().minusDays(1), act.section("113.1(3)"))
            .needs("actuarialReport", report));
  }
}
