package org.ratedocket.domain.regime.fr.tartam;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.MEGAWATT_HOUR;
import static org.ratedocket.domain.regime.fr.tartam.Supply.ANNUAL_WEIGHT;
import static org.ratedocket.domain.regime.fr.tartam.Supply.BASE_WEIGHT;
import static org.ratedocket.domain.regime.fr.tartam.Supply.DAILY_WEIGHT;
import static org.ratedocket.domain.regime.fr.tartam.Supply.DAY_AHEAD;
import static org.ratedocket.domain.regime.fr.tartam.Supply.DELIVERIES;
import static org.ratedocket.domain.regime.fr.tartam.Supply.FUTURES;
import static org.ratedocket.domain.regime.fr.tartam.Supply.MONTHLY_WEIGHT;
import static org.ratedocket.domain.regime.fr.tartam.Supply.PRICE;
import static org.ratedocket.domain.regime.fr.tartam.Supply.QUARTERLY_WEIGHT;
import static org.ratedocket.domain.regime.fr.tartam.Supply.YEAR;
import static org.ratedocket.domain.regime.fr.tartam.Tartam.AMENDED;
import static org.ratedocket.domain.regime.fr.tartam.Tartam.ORDER;
import static org.ratedocket.domain.regime.fr.tartam.Tartam.TERMS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.text.Text;

/** The most that a supplier can claim to have paid for a megawatt-hour sold at the tariff. */
final class SupplyCap {
  private static final Citation WHOLE_YEAR = ORDER.article("5");

  private static final Field<Figure> ANNUAL_CAP = TERMS.amount("annualCap", PRICE);
  private static final Field<Figure> ANNUAL_VOLUME =
      TERMS.amount("annualVolume", MEGAWATT_HOUR).addingUp();
  private static final Field<Figure> WITHOUT_DEROGATION =
      TERMS.amount("capWithoutDerogation", PRICE).optional();
  private static final Field<Figure> EFFECT = TERMS.amount("derogationEffect", PRICE).optional();
  private static final Field<Figure> WORTH =
      TERMS.amount("derogationWorth", EUR).optional().addingUp();

  static final Calculator CALCULATOR =
      TERMS
          .calculator("fr-tartam-cap")
          .rules(TERMS.rule("fr-tartam-2008", AMENDED).until("2011-06-30"))
          .datedBy(supply -> supply.get(YEAR).atDay(1))
          .section("deliveries", YEAR, DELIVERIES, BASE_WEIGHT)
          .section("derogation", ANNUAL_WEIGHT, QUARTERLY_WEIGHT, MONTHLY_WEIGHT, DAILY_WEIGHT)
          .section("market", FUTURES, DAY_AHEAD)
          .checks(Deliveries::check, Weights::check, Supply::checkPrices)
          .results(Weights.ADMISSIBLE, Weights.LARGEST_GAP, Weights.BASE_APPLIED)
          .results(ANNUAL_VOLUME, ANNUAL_CAP, WITHOUT_DEROGATION, EFFECT, WORTH)
          .results(Quarters.TABLE, Quarters.REFERENCES)
          .parameters(Weights.PARAMETERS)
          .parameters(Exchange.PARAMETERS)
          .parameters(AgreedPrices.EARLY_START)
          .readings(Exchange.LAST_MONTHS, Exchange.DAYS_WITH_A_PRICE, AgreedPrices.START_OF_SUPPLY)
          .readings(Weights.ALL_NORMAL, AgreedPrices.OWN_VOLUMES)
          .readings(AgreedPrices.SAME_PERIOD, AgreedPrices.NO_VOLUME)
          .formula(ANNUAL_CAP, (supply, sheet) -> new SupplyCap(supply, sheet).calculate());

  private final Inputs supply;
  private final Worksheet sheet;
  private final Period year;
  private final List<Delivery> deliveries;
  private final Map<Load, Figure> loads;
  private final Exchange exchange;

  private SupplyCap(Inputs supply, Worksheet sheet) {
    this.supply = supply;
    this.sheet = sheet;
    year = Period.Length.YEAR.containing(supply.get(YEAR).atDay(1));
    deliveries = Deliveries.of(year, supply, sheet);
    loads = Weights.ofLoads(supply, sheet);
    exchange = new Exchange(supply, sheet);
  }

  private void calculate() {
    boolean admissible = Weights.admitDerogation(supply, sheet);
    List<Delivery> marked = deliveries.stream().filter(Delivery::derogation).toList();
    if (admissible && marked.isEmpty()) {
      warn(TERMS.text("nothingMarked"), DELIVERIES.place());
    } else if (!marked.isEmpty() && !Weights.areGiven(supply)) {
      warn(TERMS.text("noWeights", Delivery.total(marked)), ANNUAL_WEIGHT.place());
    }
    List<Delivery> normal =
        deliveries.stream().filter(delivery -> !(admissible && delivery.derogation())).toList();
    boolean byDays = deliveries.stream().allMatch(delivery -> delivery.agreedOn().isEmpty());
    Quarters quarters =
        new Quarters(
            references(Group.NORMAL, normal, Weights.statutory(sheet)),
            admissible
                ? Optional.of(references(Group.DEROGATION, marked, Weights.own(supply)))
                : Optional.empty(),
            byDays,
            sheet);
    List<Quarters.Weighted> caps =
        Faults.each(Periods.within(year, Period.Length.QUARTER), quarters::set).stream()
            .flatMap(Optional::stream)
            .toList();

    Figure mean = Figures.weightedMean(caps, Quarters.Weighted::cap, Quarters.Weighted::weight);
    Figure cap =
        sheet.put(
            ANNUAL_CAP, byDays ? mean.because(TERMS.text("weightedByDays")) : mean, WHOLE_YEAR);
    Figure volume = sheet.put(ANNUAL_VOLUME, Delivery.total(deliveries), WHOLE_YEAR);
    if (byDays) {
      sheet.note(TERMS.text("weightedByDays"), WHOLE_YEAR);
    }
    if (admissible && !marked.isEmpty()) {
      compareWithoutDerogation(caps, cap, volume);
    }
    exchange.reportCoverage();
  }

  private void compareWithoutDerogation(
      List<Quarters.Weighted> quarters, Figure cap, Figure volume) {
    Citation derogation = ORDER.article("4");
    References all = references(Group.ALL, deliveries, Weights.statutory(sheet));
    Figure mean;
    try {
      mean =
          Figures.weightedMean(
              quarters,
              each ->
                  all.cap(each.quarter())
                      .cap()
                      .as(
                          TERMS.text("capWithoutDerogationIn", each.quarter().shown()),
                          ORDER.article("1")),
              Quarters.Weighted::weight);
    } catch (Refusal pricesLacking) {
      // The law does not ask for the comparison, so it is no ground for a refusal.
      sheet.note(TERMS.text("noComparison"), derogation);
      return;
    }
    Figure effect =
        sheet.put(EFFECT, cap.minus(sheet.put(WITHOUT_DEROGATION, mean, WHOLE_YEAR)), derogation);
    sheet.put(WORTH, effect.times(volume), derogation);
  }

  private References references(Group group, List<Delivery> volumes, Map<Horizon, Figure> weights) {
    return new References(group, volumes, weights, loads, exchange, sheet);
  }

  private void warn(Text text, Place place) {
    sheet.add(Finding.warning(text).at(place).under(ORDER.article("4")));
  }
}
