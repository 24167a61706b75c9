package org.ratedocket.domain.regime.nl.termination;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.EURO_CENT;
import static org.ratedocket.domain.regime.nl.termination.CallTermination.POLICY;
import static org.ratedocket.domain.regime.nl.termination.CallTermination.TERMS;
import static org.ratedocket.domain.regime.nl.termination.Caps.KPN_IS_A_FLOOR;
import static org.ratedocket.domain.regime.nl.termination.Proposal.CALLS;
import static org.ratedocket.domain.regime.nl.termination.Proposal.MARKET;
import static org.ratedocket.domain.regime.nl.termination.Proposal.MINUTES;
import static org.ratedocket.domain.regime.nl.termination.Proposal.MINUTE_TARIFF;
import static org.ratedocket.domain.regime.nl.termination.Proposal.PERIOD;
import static org.ratedocket.domain.regime.nl.termination.Proposal.PERIODIC_DIFFERENCE;
import static org.ratedocket.domain.regime.nl.termination.Proposal.START_TARIFF;
import static org.ratedocket.domain.regime.nl.termination.Proposal.TRAFFIC;

import java.util.ArrayList;
import java.util.List;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Bars;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.nl.termination.Caps.Market;

/**
 * The second way of testing: each tariff against its own cap, with enough left under the caps to
 * make up for dearer periodic charges.
 */
final class ElementMethod {
  static final Reading EACH_CAP_BINDS = TERMS.reading("eachCapBinds", POLICY.paragraph("44"));

  static final Field<Figure> HEADROOM = TERMS.amount("headroom", EUR).optional().addingUp();

  private static final Field<Figure> TARIFF = TERMS.amount("tariff", EURO_CENT);
  private static final Field<Figure> CAP = TERMS.amount("cap", EURO_CENT).labelled("elements.cap");
  private static final Field<Figure> ROOM =
      TERMS.amount("headroom", EUR).labelled("elements.headroom");
  static final Table ELEMENTS =
      TERMS
          .table("elements", CapTable.ELEMENT, TARIFF, CAP, ROOM)
          .keyedBy(CapTable.ELEMENT)
          .labelled("elementsTested")
          .optional();
  static final Chart CHART =
      Bars.of(TERMS.text("chart.elements"), List.of(TARIFF)).against(CAP).inEachRowOf(ELEMENTS);

  private static final Citation OFFSET = POLICY.paragraph("44");

  private record Tested(Figure headroom, boolean permitted) {}

  private final Caps caps;
  private final Worksheet sheet;
  private final Market market;
  private final Figure periodic;
  private final List<Row> traffic;

  ElementMethod(Inputs proposal, Caps caps, Worksheet sheet) {
    this.caps = caps;
    this.sheet = sheet;
    market = proposal.get(MARKET);
    periodic = proposal.get(PERIODIC_DIFFERENCE);
    traffic = proposal.rows(TRAFFIC);
  }

  boolean passes() {
    List<Tested> elements = new ArrayList<>();
    for (Row band : traffic) {
      elements.add(test(band.get(PERIOD).start, band, START_TARIFF, CALLS));
      elements.add(test(band.get(PERIOD).minute, band, MINUTE_TARIFF, MINUTES));
    }
    Figure headroom =
        sheet.put(HEADROOM, Figures.sum(EUR, elements, Tested::headroom), OFFSET, EACH_CAP_BINDS);
    if (headroom.isBelow(periodic)) {
      sheet.warn(
          TERMS.text("tooLittleHeadroom", headroom, periodic, periodic.minus(headroom)), OFFSET);
      return false;
    }
    return elements.stream().allMatch(Tested::permitted);
  }

  private Tested test(KpnTariff element, Row band, Field<Figure> price, Field<Figure> volume) {
    Results row = sheet.addRow(ELEMENTS).put(CapTable.ELEMENT, element);
    Figure tariff = row.put(TARIFF, band.get(price), POLICY.paragraph("18"));
    Figure cap = row.put(CAP, caps.allowed(element, market), POLICY.paragraph("8"), KPN_IS_A_FLOOR);
    Figure room = row.put(ROOM, cap.minus(tariff).times(band.get(volume)).in(EUR), OFFSET);
    caps.noteFloor(element, market);

    boolean cheaperPeriodicCharges = periodic.signum() < 0;
    if (tariff.exceeds(cap)) {
      Finding finding =
          cheaperPeriodicCharges
              ? Finding.note(TERMS.text("overCapButOffset", element.label(), tariff, cap))
              : Finding.warning(
                  TERMS.text("elementOverCap", element.label(), tariff, cap, tariff.minus(cap)));
      sheet.add(
          finding
              .at(band.place(price))
              .under(POLICY.paragraph(cheaperPeriodicCharges ? "13" : "12")));
    }
    return new Tested(room, cheaperPeriodicCharges || !tariff.exceeds(cap));
  }
}
