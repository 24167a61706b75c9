package org.ratedocket.domain.regime.si.terminal;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.figure.Unit.TONNE;
import static org.ratedocket.domain.regime.airnavigation.Columns.WEIGHT_FACTOR;
import static org.ratedocket.domain.regime.si.terminal.Departures.FLIGHTS;
import static org.ratedocket.domain.regime.si.terminal.Departures.MILITARY;
import static org.ratedocket.domain.regime.si.terminal.Departures.TOUCH_AND_GOS;
import static org.ratedocket.domain.regime.si.terminal.Departures.UNIT_RATE;
import static org.ratedocket.domain.regime.si.terminal.TerminalCharges.DECREE;
import static org.ratedocket.domain.regime.si.terminal.TerminalCharges.RULE;
import static org.ratedocket.domain.regime.si.terminal.TerminalCharges.SINCE;
import static org.ratedocket.domain.regime.si.terminal.TerminalCharges.TERMS;

import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Total;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.regime.airnavigation.Bill;
import org.ratedocket.domain.regime.airnavigation.Flight;
import org.ratedocket.domain.regime.airnavigation.LateInterest;
import org.ratedocket.domain.regime.airnavigation.PaymentTerm;
import org.ratedocket.domain.regime.airnavigation.WeightFactor;
import org.ratedocket.domain.regime.airnavigation.WeightRule;
import org.ratedocket.domain.regime.airnavigation.Weights;
import org.ratedocket.domain.regime.si.terminal.Exemption.Ministry;

/** The charge for each departure, owed by its operator or, if it is exempt, by a ministry. */
final class DepartureCharge {
  private static final Citation FORMULA = DECREE.article("11(1)");
  private static final Citation REFUND = DECREE.article("13(2)");
  private static final Reading FACTOR_IS_ROUNDED = TERMS.reading("factorIsRounded", FORMULA);
  private static final Reading EACH_TOUCH_AND_GO =
      TERMS.reading("eachTouchAndGo", DECREE.article("11(4)"));
  private static final Reading AS_EUROCONTROL =
      TERMS.reading("asEurocontrol", DECREE.article("14"));
  private static final Reading REFUND_IS_THE_CHARGE = TERMS.reading("refundIsTheCharge", REFUND);
  private static final Reading STATED_GROUND = TERMS.reading("statedGroundDecides", REFUND);
  private static final Reading ROUNDED = Bill.roundedByFlight(FORMULA);

  private static final Parameter EXPONENT =
      TERMS.parameter("weightExponent", ONE).from(SINCE, "0.7", FORMULA);
  private static final Parameter WEIGHT_LIMIT =
      TERMS.parameter("weightLimit", TONNE).from(SINCE, "2", Exemption.LIGHT_AIRCRAFT.citation());
  private static final WeightFactor FACTOR = WeightFactor.under(FORMULA, SINCE);
  static final WeightRule WEIGHT =
      WeightRule.averaging(
              WeightRule.Mean.OF_AIRCRAFT,
              WeightRule.Lapse.OWN_WEIGHT,
              DECREE.article("11(3)"),
              SINCE,
              AS_EUROCONTROL)
          .ifUnknown(DECREE.article("14"), AS_EUROCONTROL);
  static final PaymentTerm TERM = PaymentTerm.under(DECREE.article("14"), SINCE, AS_EUROCONTROL);

  private static final Field<Figure> CHARGE = TERMS.amount("charge", EUR);
  private static final Field<Figure> REFUNDED = TERMS.amount("refund", EUR).optional();
  private static final Field<Ministry> PAYER =
      TERMS.choice("refundedBy", Ministry.values()).optional();
  private static final Bill BILL =
      Bill.of(FLIGHTS, WEIGHT_FACTOR, Exemption.GRANTED, CHARGE, REFUNDED, PAYER);
  private static final Field<Figure> TOTAL = TERMS.amount("total", EUR);
  private static final Field<Figure> TRANSPORT = TERMS.amount("transportMinistry", EUR);
  private static final Field<Figure> DEFENCE = TERMS.amount("defenceMinistry", EUR);

  static final Calculator CALCULATOR =
      TERMS
          .calculator("si-terminal-charge")
          .rules(RULE)
          .datedIfGiven(BILL::firstDate)
          .section("flights", UNIT_RATE, FLIGHTS)
          .section("weights", Weights.FLEETS, Weights.AIRCRAFT_TYPES)
          .section(
              "payment",
              PaymentTerm.INVOICE_DATE.optional(),
              LateInterest.PAID_ON,
              LateInterest.RATES)
          .checks(BILL::requireWeights, LateInterest::check)
          .results(TOTAL, TRANSPORT, DEFENCE, PaymentTerm.DUE_DATE.optional())
          .results(LateInterest.DAYS_LATE, LateInterest.INTEREST, BILL.lines())
          .parameters(FACTOR.referenceWeight(), EXPONENT, WEIGHT_LIMIT, WEIGHT.validity())
          .parameters(TERM.days())
          .parameters(LateInterest.parameters())
          .readings(FACTOR_IS_ROUNDED, ROUNDED, EACH_TOUCH_AND_GO)
          .readings(REFUND_IS_THE_CHARGE, STATED_GROUND)
          .readings(WEIGHT.readings())
          .readings(LateInterest.SIMPLE, LateInterest.FROM_DUE_DATE)
          .formula(TOTAL, DepartureCharge::calculate);

  private final Figure rate;
  private final Weights weights;
  private final Total byTransport = new Total(EUR);
  private final Total byDefence = new Total(EUR);

  private DepartureCharge(Inputs inputs) {
    rate = inputs.get(UNIT_RATE);
    weights = new Weights(inputs, WEIGHT);
  }

  private static void calculate(Inputs inputs, Worksheet sheet) {
    DepartureCharge departures = new DepartureCharge(inputs);
    Figure charges = BILL.price(inputs, sheet, EUR, departures::charge);
    Figure total = sheet.put(TOTAL, charges, DECREE.article("12(1)"));
    sheet.put(TRANSPORT, departures.byTransport.sum(), REFUND);
    sheet.put(DEFENCE, departures.byDefence.sum(), REFUND);
    BILL.warnIfSeveralYears(inputs, sheet, DECREE.article("5(1)"));
    TERM.setDown(inputs, sheet);
    LateInterest.setDown(total, TERM, DECREE.article("12(4)"), inputs, sheet);
  }

  private Figure charge(Flight flight) {
    Row row = flight.row();
    Results line = flight.line();
    Weights.Weight weight = weights.of(flight);
    Figure factor = FACTOR.power(weight.charged(), flight.get(EXPONENT), flight::get);
    Figure price = price(flight, line.put(WEIGHT_FACTOR, factor, FORMULA, FACTOR_IS_ROUNDED));

    Figure limit = flight.get(WEIGHT_LIMIT);
    if (row.has(Exemption.CLAIMED)) {
      return exempt(flight, row.get(Exemption.CLAIMED), price);
    } else if (weight.own().isBelow(limit)) {
      return exempt(flight, Exemption.LIGHT_AIRCRAFT, price, weight.own(), limit);
    } else if (row.get(MILITARY)) {
      flight.note(TERMS.text("militaryCharged"), Exemption.MILITARY.citation());
    }
    return line.put(CHARGE, price, FORMULA, ROUNDED);
  }

  private Figure price(Flight flight, Figure factor) {
    Figure once = rate.times(factor).rounded(2, FORMULA);
    if (!flight.row().has(TOUCH_AND_GOS)) {
      return once;
    }
    Figure departures =
        Figure.of(1)
            .plus(flight.row().get(TOUCH_AND_GOS))
            .as(
                TERMS.text("departuresOf", flight.id()),
                EACH_TOUCH_AND_GO.citation(),
                EACH_TOUCH_AND_GO);
    return once.times(departures);
  }

  private Figure exempt(Flight flight, Exemption ground, Figure price, Figure... figures) {
    Ministry payer = ground.payer(flight.row().get(MILITARY));
    Results line = flight.line().put(Exemption.GRANTED, ground).put(PAYER, payer);
    Figure refund = line.put(REFUNDED, price, REFUND, REFUND_IS_THE_CHARGE, STATED_GROUND, ROUNDED);
    (payer == Ministry.TRANSPORT ? byTransport : byDefence).add(refund);
    Object reason = Exemption.GRANTED.kind().shown(ground);
    return line.put(
        CHARGE, flight.exempt(EUR, reason, ground.citation(), figures), ground.citation());
  }
}
