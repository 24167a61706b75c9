package org.ratedocket.domain.regime.eu.route;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.CONDITIONS;
import static org.ratedocket.domain.regime.eu.route.RouteCharges.TERMS;
import static org.ratedocket.domain.regime.eu.route.Traffic.ZONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Total;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** What the flights bring each zone, and the VAT that its state levies on that. */
final class Revenue {
  private static final Citation TAX = CONDITIONS.article("1(3)");
  static final Reading VAT_BY_ZONE = TERMS.reading("vatByZone", TAX);

  private static final Field<Figure> CHARGES = TERMS.amount("charges", EUR);
  static final Field<Figure> VAT = TERMS.amount("vat", EUR).optional();
  static final Field<Figure> WITH_VAT = TERMS.amount("totalWithVat", EUR).optional();
  static final Field<Figure> BY_TARIFF = TERMS.amount("transatlanticCharges", EUR).optional();
  static final Table BY_ZONE =
      TERMS.table("byZone", ZONE, States.STATE, CHARGES, VAT).keyedBy(ZONE);

  private final Map<String, Total> byZone = new TreeMap<>();
  private final Total byTariff = new Total(EUR);

  void add(String zone, Figure charge) {
    byZone.computeIfAbsent(zone, key -> new Total(EUR)).add(charge);
  }

  void addTariff(Figure charge) {
    byTariff.add(charge);
  }

  /** Gives the amount billed: the total, with VAT if there is any. */
  Figure setDown(Figure total, States states, Worksheet sheet) {
    if (!byTariff.isEmpty()) {
      sheet.put(BY_TARIFF, byTariff.sum(), Transatlantic.ARTICLE);
      sheet.note(TERMS.text("tariffsNotByZone"), CONDITIONS.article("8"));
    }
    List<Figure> taxes = new ArrayList<>();
    byZone.forEach(
        (zone, charges) -> {
          Results line = sheet.addRow(BY_ZONE).put(ZONE, zone);
          states.name(zone).ifPresent(state -> line.put(States.STATE, state));
          Figure sum = line.put(CHARGES, charges.sum(), CONDITIONS.article("3"));
          states
              .vatRate(zone)
              .map(rate -> vat(sum, rate))
              .ifPresent(tax -> taxes.add(line.put(VAT, tax, TAX, VAT_BY_ZONE)));
        });
    return taxes.isEmpty()
        ? total
        : sheet.put(WITH_VAT, total.plus(sheet.put(VAT, Figures.sum(EUR, taxes), TAX)), TAX);
  }

  static Figure vat(Figure charges, Figure rate) {
    return charges.times(rate).rounded(2, TAX);
  }
}
