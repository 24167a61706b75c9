package org.ratedocket.domain.regime.airnavigation;

import static org.ratedocket.domain.regime.airnavigation.AirNavigation.MONTHS;
import static org.ratedocket.domain.regime.airnavigation.AirNavigation.TERMS;

import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Parameter;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Row;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;

/**
 * What a regime says of the weight that counts, where that is not simply the aircraft's own.
 *
 * @param validity how long a declared fleet average holds
 * @param average the provision on fleet averages
 * @param unknown the provision, or our reading of it, on a weight that is not known
 */
public record WeightRule(
    Parameter validity,
    Citation average,
    Mean mean,
    Lapse lapse,
    List<Reading> onAverage,
    Citation unknown,
    List<Reading> onUnknown) {

  /** What counts once in a fleet average. */
  public enum Mean {
    OF_AIRCRAFT,
    OF_VERSIONS;

    Figure of(List<Row> versions, Field<Figure> mtow, Field<Figure> aircraft) {
      return switch (this) {
        case OF_AIRCRAFT -> Figures.weightedMean(versions, v -> v.get(mtow), v -> v.get(aircraft));
        case OF_VERSIONS -> Figures.mean(versions.stream().map(v -> v.get(mtow)).toList());
      };
    }
  }

  /** What takes the place of an average that was not renewed. */
  public enum Lapse {
    OWN_WEIGHT,
    HEAVIEST_VERSION
  }

  public static WeightRule averaging(
      Mean mean, Lapse lapse, Citation average, String since, Reading... readings) {
    List<Reading> shared =
        List.of(TERMS.reading("averageHoldsAYear", average), TERMS.reading("ownWeight", average));
    return new WeightRule(
        TERMS.parameter("averageValidity", MONTHS).from(since, "12", average),
        average,
        mean,
        lapse,
        Stream.concat(shared.stream(), Stream.of(readings)).toList(),
        average,
        List.of());
  }

  public WeightRule ifUnknown(Citation provision, Reading... readings) {
    return new WeightRule(validity, average, mean, lapse, onAverage, provision, List.of(readings));
  }

  public Reading[] readings() {
    return Stream.concat(onAverage.stream(), onUnknown.stream()).distinct().toArray(Reading[]::new);
  }
}
