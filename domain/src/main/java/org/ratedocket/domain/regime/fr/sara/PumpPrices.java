package org.ratedocket.domain.regime.fr.sara;

import static java.util.Objects.requireNonNull;
import static org.ratedocket.domain.figure.Unit.EUR;
import static org.ratedocket.domain.figure.Unit.LITRE;
import static org.ratedocket.domain.regime.fr.sara.Measures.HECTOLITRE;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.AIP_LEVY;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.CERTIFICATES;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.CONSUMPTION_TAX;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.DEPARTMENT;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.OCTROI_RATE;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.PRODUCT;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.PUMP;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.REGIONAL_OCTROI_RATE;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.RETAIL_MARGIN;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.ROUNDING;
import static org.ratedocket.domain.regime.fr.sara.PriceInputs.WHOLESALE_MARGIN;
import static org.ratedocket.domain.regime.fr.sara.Sara.ORDER;
import static org.ratedocket.domain.regime.fr.sara.Sara.TERMS;

import java.util.List;
import java.util.Map;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Parts;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;

/** Annex I: from the refinery gate to the pump, through each department's taxes and margins. */
final class PumpPrices {
  private static final Citation STRUCTURE = ORDER.annex("I");
  private static final Unit PER_HECTOLITRE = EUR.per(HECTOLITRE);

  private static final Field<Figure> INVOICED = TERMS.amount("invoicedPrice", PER_HECTOLITRE);
  private static final Field<Figure> OCTROI = TERMS.amount("octroiDeMer", PER_HECTOLITRE);
  private static final Field<Figure> REGIONAL_OCTROI =
      TERMS.amount("regionalOctroiDeMer", PER_HECTOLITRE);
  private static final Field<Figure> TAXES = TERMS.amount("taxes", PER_HECTOLITRE);
  private static final Field<Figure> WHOLESALE = TERMS.amount("wholesalePrice", PER_HECTOLITRE);
  private static final Field<Figure> RETAIL = TERMS.amount("retailPrice", PER_HECTOLITRE);
  private static final Field<Figure> PER_LITRE = TERMS.amount("perLitre", EUR.per(LITRE));
  static final Table TABLE =
      TERMS
          .table(
              "pumpPrices",
              DEPARTMENT,
              PRODUCT,
              INVOICED,
              OCTROI,
              REGIONAL_OCTROI,
              TAXES,
              CERTIFICATES,
              WHOLESALE_MARGIN,
              WHOLESALE,
              RETAIL_MARGIN,
              RETAIL,
              PER_LITRE)
          .keyedBy(PRODUCT, DEPARTMENT)
          .optional();
  static final Chart CHART =
      Parts.of(
              TERMS.text("chart.pumpPrice"),
              RETAIL,
              List.of(INVOICED, TAXES, CERTIFICATES, WHOLESALE_MARGIN, RETAIL_MARGIN))
          .inEachRowOf(TABLE);

  private PumpPrices() {}

  static void set(Map<String, Figure> exRefinery, Inputs filing, Worksheet sheet) {
    for (Row terms : filing.rows(PUMP)) {
      Results row =
          sheet
              .addRow(TABLE)
              .put(DEPARTMENT, terms.get(DEPARTMENT))
              .put(PRODUCT, terms.get(PRODUCT));
      set(requireNonNull(exRefinery.get(terms.get(PRODUCT))), terms, row);
    }
    if (!filing.has(PUMP)) {
      sheet.note(TERMS.text("noPumpPrices"), STRUCTURE);
    }
  }

  private static void set(Figure exRefinery, Row terms, Results row) {
    Figure invoiced =
        row.put(
            INVOICED, Figures.sum(exRefinery, terms.get(ROUNDING), terms.get(AIP_LEVY)), STRUCTURE);
    Figure octroi = row.put(OCTROI, exRefinery.times(terms.get(OCTROI_RATE)), STRUCTURE);
    Figure regional =
        row.put(REGIONAL_OCTROI, exRefinery.times(terms.get(REGIONAL_OCTROI_RATE)), STRUCTURE);
    Figure taxes =
        row.put(TAXES, Figures.sum(octroi, regional, terms.get(CONSUMPTION_TAX)), STRUCTURE);
    Figure certificates = row.put(CERTIFICATES, terms.get(CERTIFICATES), STRUCTURE);
    Figure wholesaleMargin = row.put(WHOLESALE_MARGIN, terms.get(WHOLESALE_MARGIN), STRUCTURE);
    Figure retailMargin = row.put(RETAIL_MARGIN, terms.get(RETAIL_MARGIN), STRUCTURE);
    Figure wholesale =
        row.put(WHOLESALE, Figures.sum(invoiced, taxes, certificates, wholesaleMargin), STRUCTURE);
    Figure retail = row.put(RETAIL, wholesale.plus(retailMargin), STRUCTURE);
    row.put(PER_LITRE, retail.in(EUR.per(LITRE)).rounded(2, STRUCTURE), STRUCTURE);
  }
}
