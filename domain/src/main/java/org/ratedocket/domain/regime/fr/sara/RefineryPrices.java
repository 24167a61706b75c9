package org.ratedocket.domain.regime.fr.sara;

import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.TONNE;
import static org.ratedocket.domain.regime.fr.sara.Measures.HECTOLITRE;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.DENSITY;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.PRODUCT;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.QUOTATION;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.SALES;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.TONNES_SOLD;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.UNREGULATED_TURNOVER;
import static org.ratedocket.domain.regime.fr.sara.Sara.ORDER;
import static org.ratedocket.domain.regime.fr.sara.Sara.TERMS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/** Articles 3 to 5: the prices at which the regulated products bring in the turnover. */
final class RefineryPrices {
  static final Reading RELATIVE_QUOTATION = TERMS.reading("relativeQuotation", ORDER.article("5"));

  static final Field<Figure> REGULATED_TURNOVER = TERMS.amount("regulatedTurnover", EUR).addingUp();
  static final Field<Figure> PIVOT_PRICE = TERMS.amount("pivotPrice", EUR.per(TONNE));
  private static final Field<Figure> COEFFICIENT = TERMS.amount("coefficient", Unit.ONE);
  private static final Field<Figure> PER_TONNE = TERMS.amount("perTonne", EUR.per(TONNE));
  private static final Field<Figure> PER_HECTOLITRE =
      TERMS.amount("perHectolitre", EUR.per(HECTOLITRE));
  static final Table PRICES =
      TERMS.table("prices", PRODUCT, COEFFICIENT, PER_TONNE, PER_HECTOLITRE).keyedBy(PRODUCT);

  static final Citation PIVOT = ORDER.article("3–5");

  private RefineryPrices() {}

  static void checkSales(Inputs filing, Faults faults) {
    if (filing.sum(SALES, TONNES_SOLD).signum() == 0) {
      faults.add(SALES.place(), TERMS.text("nothingSold"));
    }
  }

  /** Sets the prices down, and returns each product's price a hectolitre. */
  static Map<String, Figure> set(Figure equilibrium, Inputs filing, Worksheet sheet) {
    Figure unregulated =
        Measures.aTwelfth(filing.get(UNREGULATED_TURNOVER))
            .as(TERMS.text("monthlyUnregulated"), PIVOT);
    Figure regulated = sheet.put(REGULATED_TURNOVER, equilibrium.minus(unregulated), PIVOT);
    if (regulated.signum() <= 0) {
      sheet.add(
          Finding.warning(TERMS.text("nothingToRecover", unregulated, equilibrium))
              .at(UNREGULATED_TURNOVER.place())
              .under(PIVOT));
    }
    Figure tonnes =
        Measures.aTwelfth(filing.sum(SALES, TONNES_SOLD)).as(TERMS.text("monthlySales"), PIVOT);
    Figure pivot = sheet.put(PIVOT_PRICE, regulated.over(tonnes), PIVOT);

    Citation byProduct = ORDER.article("5");
    List<Row> sales = filing.rows(SALES);
    Figure meanQuotation =
        Figures.weightedMean(sales, sale -> sale.get(QUOTATION), sale -> sale.get(TONNES_SOLD))
            .as(TERMS.text("meanQuotation"), byProduct);
    Map<String, Figure> prices = new HashMap<>();
    for (Row sale : sales) {
      Results row = sheet.addRow(PRICES).put(PRODUCT, sale.get(PRODUCT));
      Figure coefficient =
          row.put(
              COEFFICIENT, sale.get(QUOTATION).over(meanQuotation), byProduct, RELATIVE_QUOTATION);
      Figure perTonne = row.put(PER_TONNE, pivot.times(coefficient), PIVOT);
      Figure perVolume = perTonne.times(sale.get(DENSITY)).in(EUR.per(HECTOLITRE));
      prices.put(sale.get(PRODUCT), row.put(PER_HECTOLITRE, perVolume, ORDER.annex("I")));
    }
    return prices;
  }
}
