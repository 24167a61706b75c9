package org.ratedocket.domain.regime.nl.termination;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.EURO_CENT;
import static org.ratedocket.domain.regime.nl.termination.CallTermination.POLICY;
import static org.ratedocket.domain.regime.nl.termination.CallTermination.TERMS;
import static org.ratedocket.domain.regime.nl.termination.Caps.KPN_IS_A_FLOOR;
import static org.ratedocket.domain.regime.nl.termination.Proposal.CALLS;
import static org.ratedocket.domain.regime.nl.termination.Proposal.MARKET;
import static org.ratedocket.domain.regime.nl.termination.Proposal.METHOD;
import static org.ratedocket.domain.regime.nl.termination.Proposal.MINUTES;
import static org.ratedocket.domain.regime.nl.termination.Proposal.MINUTE_TARIFF;
import static org.ratedocket.domain.regime.nl.termination.Proposal.PERIODIC_DIFFERENCE;
import static org.ratedocket.domain.regime.nl.termination.Proposal.START_TARIFF;
import static org.ratedocket.domain.regime.nl.termination.Proposal.TRAFFIC;

import java.util.List;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Bars;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.nl.termination.Proposal.Method;

/** The first way of testing: all that the tariffs would bring in, a minute, against one cap. */
final class AverageMethod {
  static final Reading EUROS_ARE_NOT_CENTS =
      TERMS.reading("eurosAreNotCents", POLICY.paragraph("33"));

  static final Field<Figure> AVERAGE_TARIFF = TERMS.amount("averageTariff", EURO_CENT).optional();
  static final Field<Figure> CAP = TERMS.amount("cap", EURO_CENT).optional();
  static final Field<Figure> EXCESS_REVENUE =
      TERMS.amount("excessRevenue", EUR).optional().addingUp();
  static final Chart CHART =
      Bars.of(TERMS.text("chart.average"), List.of(AVERAGE_TARIFF)).against(CAP);

  private static final Citation RULE_OF_AVERAGE = POLICY.paragraph("31");

  private AverageMethod() {}

  static void checkMinutes(Inputs proposal, Faults faults) {
    if (proposal.get(METHOD) == Method.AVERAGE && proposal.sum(TRAFFIC, MINUTES).signum() == 0) {
      faults.add(TRAFFIC.place(), TERMS.text("noMinutes"));
    }
  }

  static boolean passes(Inputs proposal, Caps caps, Worksheet sheet) {
    Figure fromCalls =
        Figures.sum(EURO_CENT, proposal.rows(TRAFFIC), AverageMethod::revenue)
            .as(TERMS.text("callRevenue"), RULE_OF_AVERAGE);
    Figure periodic =
        proposal
            .get(PERIODIC_DIFFERENCE)
            .in(EURO_CENT)
            .as(TERMS.text("periodicInCents"), RULE_OF_AVERAGE, EUROS_ARE_NOT_CENTS);
    Figure minutes = proposal.sum(TRAFFIC, MINUTES).as(TERMS.text("allMinutes"), RULE_OF_AVERAGE);
    Figure average =
        sheet.put(AVERAGE_TARIFF, fromCalls.plus(periodic).over(minutes), RULE_OF_AVERAGE);

    Figure allowed = caps.allowed(KpnTariff.AVERAGE, proposal.get(MARKET));
    Figure cap = sheet.put(CAP, allowed, POLICY.paragraph("8"), KPN_IS_A_FLOOR);
    if (!average.exceeds(cap)) {
      return true;
    }
    Figure excess = average.minus(cap).times(minutes).in(EUR);
    sheet.put(EXCESS_REVENUE, excess, POLICY.paragraph("11"));
    sheet.warn(TERMS.text("averageOverCap", average, cap, excess), POLICY.paragraph("11"));
    return false;
  }

  private static Figure revenue(Row band) {
    return band.get(CALLS)
        .times(band.get(START_TARIFF))
        .plus(band.get(MINUTES).times(band.get(MINUTE_TARIFF)))
        .as(TERMS.text("revenueIn", band.title()), RULE_OF_AVERAGE);
  }
}
