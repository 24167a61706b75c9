package org.ratedocket.domain.regime.bo.easement;

import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Law;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** Works that cross or burden a railway line need the ATT's approval. */
public final class Easements implements Regime {
  static final Terms TERMS = Terms.beside(Easements.class);
  static final Citation APPROVAL = TERMS.law("bo-railway-decree-24179").article("5(d)");
  private static final Law RESOLUTION = TERMS.law("bo-easement-2009");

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
    return Sector.RAIL;
  }

  @Override
  public List<Calculator> calculators() {
    return List.of(Works.CALCULATOR);
  }

  @Override
  public List<FilingType> filingTypes() {

    return List.of(
        FilingType.of(
                "bo-easement-request",
                Works.CALCULATOR,
                Works.MONTH,
                "America/La_Paz",
                FilingType.Ending.DECIDED)
            .oneForEachMatter()
            .needs("technicalReports", recital("7"))
            .with(new Stage.Reports(recital("8, 11")))
            .with(new Stage.Obligations(RESOLUTION.article("3")))
            .with(new Stage.AppealEvidence(30, evidenceOrder())));
  }

  private static Citation recital(String number) {
    return new Citation(RESOLUTION, TERMS.text("recital", number), number, Citation.Kind.RECITAL);
  }

  private static Citation evidenceOrder() {
    return new Citation(
        TERMS.law("bo-appeal-2009"),
        TERMS.text("evidenceOrder"),
        "TR 0276/2009",
        Citation.Kind.RECITAL);
  }
}
