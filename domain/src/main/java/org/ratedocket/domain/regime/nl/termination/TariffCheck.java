package org.ratedocket.domain.regime.nl.termination;

import static org.ratedocket.domain.regime.nl.termination.CallTermination.MONTHS;
import static org.ratedocket.domain.regime.nl.termination.CallTermination.POLICY;
import static org.ratedocket.domain.regime.nl.termination.CallTermination.RULE;
import static org.ratedocket.domain.regime.nl.termination.CallTermination.TERMS;
import static org.ratedocket.domain.regime.nl.termination.Caps.BLEND_OF_CAPS;
import static org.ratedocket.domain.regime.nl.termination.Caps.KPN_IS_A_FLOOR;
import static org.ratedocket.domain.regime.nl.termination.Caps.PARAMETERS;
import static org.ratedocket.domain.regime.nl.termination.Caps.ROUNDED_CAPS;
import static org.ratedocket.domain.regime.nl.termination.Caps.YEAR;
import static org.ratedocket.domain.regime.nl.termination.KpnTariff.GUILDER_CENTS;
import static org.ratedocket.domain.regime.nl.termination.Proposal.FILED_ON;
import static org.ratedocket.domain.regime.nl.termination.Proposal.MARKET;
import static org.ratedocket.domain.regime.nl.termination.Proposal.METHOD;
import static org.ratedocket.domain.regime.nl.termination.Proposal.PERIOD;
import static org.ratedocket.domain.regime.nl.termination.Proposal.PERIODIC_DIFFERENCE;
import static org.ratedocket.domain.regime.nl.termination.Proposal.TRAFFIC;
import static org.ratedocket.domain.regime.nl.termination.Proposal.TRAFFIC_YEAR_END;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.regime.nl.termination.Proposal.TimeBand;
import org.ratedocket.domain.text.Text;

/** Tests a network's tariffs by the method that it chose. */
final class TariffCheck {
  private static final Citation TRAFFIC_PATTERN = POLICY.paragraph("11");
  private static final Parameter OLDEST_TRAFFIC =
      TERMS.parameter("oldestTraffic", MONTHS).from("2005-07-01", "6", TRAFFIC_PATTERN);

  private static final Field<Boolean> COMPLIANT = TERMS.flag("compliant");

  static final Calculator CALCULATOR =
      TERMS
          .calculator("nl-termination-check")
          .rules(RULE)
          .datedBy(Caps::start)
          .section("market", YEAR, MARKET, METHOD)
          .section("traffic", TRAFFIC, TRAFFIC_YEAR_END, FILED_ON)
          .section("periodicCharges", PERIODIC_DIFFERENCE)
          .checks(Caps::checkYear, AverageMethod::checkMinutes)
          .results(COMPLIANT, AverageMethod.AVERAGE_TARIFF, AverageMethod.CAP)
          .results(AverageMethod.EXCESS_REVENUE, ElementMethod.HEADROOM, ElementMethod.ELEMENTS)
          .charts(AverageMethod.CHART, ElementMethod.CHART)
          .parameters(PARAMETERS)
          .parameters(OLDEST_TRAFFIC)
          .readings(GUILDER_CENTS, BLEND_OF_CAPS, ROUNDED_CAPS, KPN_IS_A_FLOOR)
          .readings(AverageMethod.EUROS_ARE_NOT_CENTS, ElementMethod.EACH_CAP_BINDS)
          .formula(COMPLIANT, TariffCheck::calculate);

  private TariffCheck() {}

  private static void calculate(Inputs proposal, Worksheet sheet) {
    Caps caps = new Caps(proposal, sheet);
    sheet.put(
        COMPLIANT,
        switch (proposal.get(METHOD)) {
          case AVERAGE -> AverageMethod.passes(proposal, caps, sheet);
          case ELEMENT -> new ElementMethod(proposal, caps, sheet).passes();
        });
    reviewBands(proposal, sheet);
    reviewAge(proposal, sheet);
  }

  private static void reviewBands(Inputs proposal, Worksheet sheet) {
    Set<TimeBand> given = proposal.rowsBy(TRAFFIC, PERIOD).keySet();
    List<Object> absent =
        Stream.of(TimeBand.values())
            .filter(band -> !given.contains(band))
            .map(PERIOD.kind()::shown)
            .toList();
    if (!absent.isEmpty()) {
      sheet.add(
          Finding.warning(TERMS.text("periodsLeftOut", absent))
              .at(TRAFFIC.place())
              .under(POLICY.paragraph("30")));
    }
  }

  private static void reviewAge(Inputs proposal, Worksheet sheet) {
    if (!proposal.has(TRAFFIC_YEAR_END) || !proposal.has(FILED_ON)) {
      sheet.note(TERMS.text("ageNotChecked"), TRAFFIC_PATTERN);
      return;
    }
    LocalDate end = proposal.get(TRAFFIC_YEAR_END);
    LocalDate filed = proposal.get(FILED_ON);
    Figure oldest = sheet.get(OLDEST_TRAFFIC);
    if (end.isAfter(filed)) {
      warnOfDate(TERMS.text("forecastTraffic", end, filed), sheet);
    } else if (end.isBefore(filed.minusMonths(oldest.wholeValue()))) {
      warnOfDate(TERMS.text("staleTraffic", end, oldest, filed), sheet);
    }
  }

  private static void warnOfDate(Text text, Worksheet sheet) {
    sheet.add(Finding.warning(text).at(TRAFFIC_YEAR_END.place()).under(TRAFFIC_PATTERN));
  }
}
