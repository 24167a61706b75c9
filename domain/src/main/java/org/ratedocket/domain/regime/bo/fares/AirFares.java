package org.ratedocket.domain.regime.bo.fares;

import static org.ratedocket.domain.figure.Unit.PERCENT;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.law.Rule;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** The ATT's price cap on scheduled domestic flights, and its watch over promotions. */
public final class AirFares implements Regime {
  static final Terms TERMS = Terms.beside(AirFares.class);
  static final Law METHOD = TERMS.law("bo-airfares-2009");

  /** The date of resolution TR 0144/2009, which gave the method its present wording. */
  static final String AMENDED = "2009-12-29";

  static final Rule RULE = TERMS.rule("bo-airfares-2009", AMENDED);

  static final Unit BOB = Unit.currency("BOB");

  static Parameter statutory(String name, String value, Unit unit, String article) {
    return TERMS.parameter(name, unit).from(AMENDED, value, METHOD.article(article));
  }

  static Figure hundredPercent() {
    return Figure.constant(Rational.of(100), PERCENT);
  }

  @Override
  public Text title() {
    return TERMS.text("regime");
  }

  @Override
  public String country() {
    return "BO";
  }

  @Override
  public Sector sector() {
    return Sector.AVIATION;
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(
        RouteClasses.CALCULATOR,
        RouteCosts.CALCULATOR,
        FareBand.CALCULATOR,
        FareIndex.CALCULATOR,
        ExtraordinaryReview.CALCULATOR,
        Promotion.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {
    return Procedures.TYPES;
  }
}
