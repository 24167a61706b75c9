package org.ratedocket.domain.regime.ca.interest;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** Interest on federal taxes and duties, which follows the yield of Treasury bills. */
public final class PrescribedInterest implements Regime {
  static final Terms TERMS = Terms.beside(PrescribedInterest.class);
  static final Law EXCISE = TERMS.law("ca-sor-2006-230");
  static final Law AIR_SECURITY = TERMS.law("ca-sor-2007-267");
  static final Law CUSTOMS = TERMS.law("ca-sor-86-1121");
  static final Law CUSTOMS_ACT = TERMS.law("ca-customs-act");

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
    return List.of(QuarterlyRates.CALCULATOR, InterestDue.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    return List.of(Determination.TYPE);
  }
}
