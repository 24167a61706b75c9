package org.ratedocket.domain.reference;

import java.util.List;
import org.ratedocket.domain.account.InterestRates;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.geography.ZoneTable;

/** The datasets that belong to no single regime. A regime declares the others beside its inputs. */
public final class CommonDatasets {
  private static final Terms TERMS = Terms.beside(CommonDatasets.class);

  public static final Dataset ECB_USD =
      Dataset.of(
          "ecb-usd",
          TERMS.series(
              "eurUsd", Amount.in(Unit.USD.per(Unit.EUR)).positive().usually("0.82", "1.7")));
  public static final Dataset BRENT =
      Dataset.of(
          "brent",
          TERMS.series(
              "brent", Amount.in(Unit.USD.per(Unit.of("bbl"))).positive().usually("8", "250")));
  public static final Dataset CA_TREASURY_BILLS =
      Dataset.of(
          "ca-treasury-bills",
          TERMS.series("yields", Amount.in(Unit.PERCENT).atMost("100").usually("0.05", "25")));
  public static final Dataset US_PRICE_INDEX =
      Dataset.of(
          "us-gdp-price-index",
          TERMS.series("priceIndex", Amount.in(Unit.ONE).positive().usually("10", "1000")));
  public static final Dataset UNIT_RATES = Dataset.of("unit-rates", ReferenceTables.UNIT_RATES);
  public static final Dataset AIRPORTS = Dataset.of("airports", ReferenceTables.AIRPORTS);
  public static final Dataset AIRCRAFT_TYPES =
      Dataset.of("aircraft-types", ReferenceTables.AIRCRAFT_TYPES);

  public static final Dataset CHARGING_ZONES = Dataset.of("charging-zones", ZoneTable.ZONES);

  public static final List<Dataset> ALL =
      List.of(
          ECB_USD,
          BRENT,
          CA_TREASURY_BILLS,
          US_PRICE_INDEX,
          UNIT_RATES,
          AIRPORTS,
          CHARGING_ZONES,
          AIRCRAFT_TYPES,
          InterestRates.DATASET);

  private CommonDatasets() {}
}
