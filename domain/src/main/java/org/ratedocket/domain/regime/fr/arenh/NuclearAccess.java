package org.ratedocket.domain.regime.fr.arenh;

import java.time.LocalDate;
import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** Suppliers buy nuclear electricity from EDF in yearly products with a fixed shape. */
public final class NuclearAccess implements Regime {
  static final Terms TERMS = Terms.beside(NuclearAccess.class);
  static final Law ORDER = TERMS.law("fr-arenh-2011");
  static final Law DECREE = TERMS.law("fr-arenh-decree-2011");
  static final String IN_FORCE = "2011-05-21";

  /** Decree 2017-369 cut the notice from 45 days to 40. */
  private static final LocalDate NOTICE_CUT = LocalDate.parse("2017-03-24");

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "FR";
  }

  @Override
  public Sector sector() {
    return Sector.ENERGY;
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(Profile.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    // Article 2 of the decree became this one in 2016.
    Citation request = TERMS.law("fr-energy-code").article("R336-9");
    return List.of(
        FilingType.of(
                "fr-arenh-request",
                Profile.CALCULATOR,
                Product.PERIOD_START,
                "Europe/Paris",
                FilingType.Ending.DECIDED)
            .oneForEachMatter()
            .due(
                period -> period.start().minusDays(period.start().isBefore(NOTICE_CUT) ? 45 : 40),
                request)
            .milestone("delivery", Period::start, DECREE.article("1, II"))
            .needs("requestFile", request));
  }
}
