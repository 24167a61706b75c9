package org.ratedocket.domain.regime.fr.sara;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.TONNE;
import static org.ratedocket.domain.figure.Unit.USD;
import static org.ratedocket.domain.regime.fr.sara.Measures.BARREL;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.CRUDE_CHARGES;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.EUR_USD;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.EVIDENCE;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.IMPORTED;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.IN_DOLLARS;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.IN_EUROS;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.PRODUCT_CHARGES;
import static org.ratedocket.domain.regime.fr.sara.Sara.IN_FORCE;
import static org.ratedocket.domain.regime.fr.sara.Sara.ORDER;
import static org.ratedocket.domain.regime.fr.sara.Sara.TERMS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** Article 2, I: a month's imports at the quoted prices, and the charges that no market quotes. */
record SupplyCosts(Inputs filing, Worksheet sheet, Market market, MaterialBalance balance) {
  static final Reading YEARLY_CHARGES = TERMS.reading("yearlyCharges", ORDER.article("2, I.3"));
  static final Parameter CRUDE_CHARGE_CAP =
      TERMS
          .parameter("crudeChargeCap", USD.per(BARREL))
          .from(IN_FORCE, "4.70", ORDER.article("2, I.3"));

  static final Field<Figure> CRUDE_COST = TERMS.amount("crudeCost", EUR).addingUp();
  static final Field<Figure> PRODUCT_COST = TERMS.amount("productCost", EUR).addingUp();
  static final Field<Figure> OTHER_CRUDE_COSTS = TERMS.amount("otherCrudeCosts", EUR).addingUp();
  static final Field<Figure> OTHER_PRODUCT_COSTS =
      TERMS.amount("otherProductCosts", EUR).addingUp();

  private static final Field<Figure> MONTHLY_TONNES = TERMS.amount("monthlyTonnes", TONNE);
  private static final Field<Figure> VALUE = TERMS.amount("marketValue", USD);
  private static final Field<Figure> FREIGHT = TERMS.amount("freight", USD);
  private static final Field<Figure> COST = TERMS.amount("cost", EUR);
  static final Table SUPPLIES =
      TERMS.table("supplies", IMPORTED, MONTHLY_TONNES, VALUE, FREIGHT, COST).keyedBy(IMPORTED);

  /** What each import needs depends on the material balance, so the form cannot ask for it. */
  void check(Faults faults) {
    balance.checkMonths(faults);
    faults.collect(() -> market.require(EUR_USD));
    for (Import product : balance.imported()) {
      faults.collect(() -> market.require(product.quotations()));
      faults.collect(() -> market.require(product.freightPoints()));
      faults.collect(() -> filing.get(product.flatRate()));
      faults.collect(() -> balance.density(product));
    }
  }

  Figure crude() {
    return sheet.put(
        CRUDE_COST, costOf(product -> product == Import.CRUDE), ORDER.article("2, I.1"));
  }

  Figure products() {
    return sheet.put(
        PRODUCT_COST, costOf(product -> product != Import.CRUDE), ORDER.article("2, I.2"));
  }

  Figure otherCrudeCosts() {
    Citation provision = ORDER.article("2, I.3");
    Figure invoiced = evidenced(CRUDE_CHARGES, IN_DOLLARS, provision);
    Figure tonnes = balance.tonnes(Import.CRUDE);
    Figure barrels =
        (tonnes.signum() == 0 ? Figure.zero(BARREL) : balance.volume(Import.CRUDE, tonnes))
            .as(TERMS.text("yearlyBarrels"), provision);
    Figure perBarrel = sheet.get(CRUDE_CHARGE_CAP);
    Figure ceiling = perBarrel.times(barrels).as(TERMS.text("chargeCeiling"), provision);
    if (invoiced.exceeds(ceiling)) {
      sheet.add(
          Finding.warning(
                  TERMS.text(
                      "chargesCapped", invoiced, perBarrel, ceiling, invoiced.minus(ceiling)))
              .at(CRUDE_CHARGES.place())
              .under(provision));
    }
    Figure allowed = invoiced.atMost(ceiling).as(TERMS.text("chargesAllowed"), provision);
    return sheet.put(
        OTHER_CRUDE_COSTS,
        Measures.aTwelfth(allowed).over(market.exchangeRate()),
        provision,
        YEARLY_CHARGES);
  }

  Figure otherProductCosts() {
    Citation provision = ORDER.article("2, I.4");
    Figure evidenced = evidenced(PRODUCT_CHARGES, IN_EUROS, provision);
    return sheet.put(OTHER_PRODUCT_COSTS, Measures.aTwelfth(evidenced), provision, YEARLY_CHARGES);
  }

  private Figure costOf(Predicate<Import> which) {
    return Figures.sum(EUR, balance.imported().stream().filter(which).toList(), this::cost);
  }

  private Figure cost(Import product) {
    Citation provision = product.provision();
    Results row = sheet.addRow(SUPPLIES).put(IMPORTED, product);
    Figure tonnes = row.put(MONTHLY_TONNES, Measures.aTwelfth(balance.tonnes(product)), provision);
    Figure volume =
        balance.volume(product, tonnes).as(TERMS.text("monthlyVolume", product.shown()), provision);
    Figure value = row.put(VALUE, volume.times(market.quotation(product)), provision);
    Figure freight = row.put(FREIGHT, tonnes.times(market.freight(product)), provision);
    return row.put(COST, value.plus(freight).over(market.exchangeRate()), provision);
  }

  private Figure evidenced(Table charges, Field<Figure> amount, Citation provision) {
    List<Figure> counted = new ArrayList<>();
    for (Row charge : filing.rows(charges)) {
      if (charge.has(EVIDENCE)) {
        counted.add(charge.get(amount));
      } else {
        sheet.add(
            Finding.warning(TERMS.text("noEvidence", charge.get(amount)))
                .at(charge.place(EVIDENCE))
                .under(provision));
      }
    }
    return Figures.sum(amount.unit().orElseThrow(), counted)
        .as(charges.label().part("evidenced"), provision);
  }
}
