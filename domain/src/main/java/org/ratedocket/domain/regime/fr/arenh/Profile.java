package org.ratedocket.domain.regime.fr.arenh;

import static org.ratedocket.domain.figure.Unit.MEGAWATT_HOUR;
import static org.ratedocket.domain.figure.Unit.ONE;
import static org.ratedocket.domain.regime.fr.arenh.Coefficients.ALPHA_IS_A_PERCENTAGE;
import static org.ratedocket.domain.regime.fr.arenh.HalfHour.PEAK_END;
import static org.ratedocket.domain.regime.fr.arenh.HalfHour.PEAK_HOURS;
import static org.ratedocket.domain.regime.fr.arenh.HalfHour.PEAK_START;
import static org.ratedocket.domain.regime.fr.arenh.NuclearAccess.DECREE;
import static org.ratedocket.domain.regime.fr.arenh.NuclearAccess.IN_FORCE;
import static org.ratedocket.domain.regime.fr.arenh.NuclearAccess.ORDER;
import static org.ratedocket.domain.regime.fr.arenh.NuclearAccess.TERMS;
import static org.ratedocket.domain.regime.fr.arenh.Product.CATEGORY;
import static org.ratedocket.domain.regime.fr.arenh.Product.HALF_HOUR;
import static org.ratedocket.domain.regime.fr.arenh.Product.HALF_HOURLY;
import static org.ratedocket.domain.regime.fr.arenh.Product.MEGAWATT;
import static org.ratedocket.domain.regime.fr.arenh.Product.PERIOD_START;
import static org.ratedocket.domain.regime.fr.arenh.Product.QUANTITY;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.chart.Chart;
import org.ratedocket.domain.chart.Timeline;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Figures;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/** The power that a product delivers in each half-hour of its year. */
final class Profile {
  private static final Citation PROFILE = ORDER.article("1, I");
  private static final Citation DELIVERY_PERIOD = DECREE.article("1, II");
  private static final int POWER_DECIMALS = 2;

  private static final Reading PEAK_CALENDAR = TERMS.reading("peakCalendar", PEAK_HOURS);

  private static final Field<Figure> HALF_HOURS = TERMS.amount("halfHours", HALF_HOUR);
  private static final Field<Figure> PEAK_HALF_HOURS = TERMS.amount("peakHalfHours", HALF_HOUR);
  private static final Field<Figure> MEAN_COEFFICIENT = TERMS.amount("meanCoefficient", ONE);
  private static final Field<Figure> ENERGY = TERMS.amount("energy", MEGAWATT_HOUR).addingUp();

  /** The two kinds of half-hour. */
  enum Band {
    PEAK,
    OFF_PEAK
  }

  private static final Field<YearMonth> MONTH = TERMS.month("month");
  private static final Field<Band> BAND = TERMS.choice("band", Band.values());
  private static final Field<Figure> DURATION = HALF_HOURS.labelled("duration");
  private static final Field<Figure> COEFFICIENT = TERMS.amount("coefficient", ONE);
  private static final Field<Figure> POWER = TERMS.amount("power", MEGAWATT);
  private static final Table BY_MONTH =
      TERMS
          .table("byMonth", MONTH, BAND, DURATION, COEFFICIENT, POWER, ENERGY)
          .keyedBy(MONTH, BAND);
  private static final Chart MONTHS =
      Timeline.of(TERMS.text("chart.byMonth"), BY_MONTH, MONTH, List.of(POWER))
          .splitBy(BAND)
          .inSteps();

  private static final Field<String> START = TERMS.words("start");
  private static final Table BY_HALF_HOUR =
      TERMS.table("profile", START, BAND, COEFFICIENT, POWER).keyedBy(START).optional();

  static final Calculator CALCULATOR =
      TERMS
          .calculator("fr-arenh-profile")
          .rules(TERMS.rule("fr-arenh-2011", IN_FORCE).until("2025-12-31"))
          .datedBy(product -> product.get(PERIOD_START))
          .section("product", CATEGORY, PERIOD_START, QUANTITY, HALF_HOURLY)
          .checks(Product::startsInJanuaryOrJuly, Product::hasCoefficients)
          .results(HALF_HOURS, PEAK_HALF_HOURS, MEAN_COEFFICIENT, ENERGY)
          .results(BY_MONTH, FirstWeek.TABLE, BY_HALF_HOUR)
          .charts(MONTHS, FirstWeek.CHART)
          .parameters(Coefficients.PARAMETERS)
          .parameters(PEAK_START, PEAK_END)
          .readings(PEAK_CALENDAR, ALPHA_IS_A_PERCENTAGE)
          .formula(ENERGY, Profile::calculate);

  /** The half-hours of one month and band, which all have the same power. */
  private record Block(
      Band band, Figure duration, Figure coefficient, Figure power, Figure energy) {}

  private Profile() {}

  private static void calculate(Inputs product, Worksheet sheet) {
    List<Block> blocks = new ArrayList<>();
    for (YearMonth month : Product.months(product)) {
      List<HalfHour> halfHours = HalfHour.allIn(month, sheet);
      long atPeak = halfHours.stream().filter(HalfHour::peak).count();
      Block peak = block(month, Band.PEAK, atPeak, product, sheet);
      Block offPeak = block(month, Band.OFF_PEAK, halfHours.size() - atPeak, product, sheet);
      if (blocks.isEmpty()) {
        FirstWeek.show(halfHours, halfHour -> (halfHour.peak() ? peak : offPeak).power(), sheet);
      }
      blocks.addAll(List.of(peak, offPeak));
      if (product.get(HALF_HOURLY)) {
        halfHours.forEach(halfHour -> list(halfHour, halfHour.peak() ? peak : offPeak, sheet));
      }
    }
    List<Block> peaks = blocks.stream().filter(block -> block.band() == Band.PEAK).toList();
    Figure halfHours =
        sheet.put(HALF_HOURS, Figures.sum(HALF_HOUR, blocks, Block::duration), DELIVERY_PERIOD);
    sheet.put(PEAK_HALF_HOURS, Figures.sum(HALF_HOUR, peaks, Block::duration), PEAK_HOURS);
    Citation article = Coefficients.article(product.get(CATEGORY));
    Figure weighted =
        Figures.sum(HALF_HOUR, blocks, block -> block.coefficient().times(block.duration()))
            .as(TERMS.text("sumOfCoefficients"), article);
    Figure mean = sheet.put(MEAN_COEFFICIENT, weighted.over(halfHours), article);
    sheet.put(ENERGY, Figures.sum(MEGAWATT_HOUR, blocks, Block::energy), PROFILE);

    if (product.get(CATEGORY) == Product.Category.C2
        && product.get(PERIOD_START).getMonth() == Month.JULY) {
      sheet.note(TERMS.text("spansTwoYears", mean), article);
    }
  }

  private static Block block(
      YearMonth month, Band band, long count, Inputs product, Worksheet sheet) {
    Product.Category category = product.get(CATEGORY);
    Results row = sheet.addRow(BY_MONTH).put(MONTH, month).put(BAND, band);
    Text counted = TERMS.text(band == Band.PEAK ? "countedPeak" : "countedOffPeak", month);
    Figure duration =
        row.put(DURATION, Figure.counted(count, HALF_HOUR, counted), PEAK_HOURS, PEAK_CALENDAR);
    Figure coefficient =
        row.put(
            COEFFICIENT,
            Coefficients.of(category, month, band == Band.PEAK, sheet),
            Coefficients.article(category));
    Figure power =
        row.put(
            POWER,
            product.get(QUANTITY).times(coefficient).rounded(POWER_DECIMALS, PROFILE),
            PROFILE);
    Figure energy = row.put(ENERGY, power.times(duration).in(MEGAWATT_HOUR), PROFILE);
    return new Block(band, duration, coefficient, power, energy);
  }

  private static void list(HalfHour halfHour, Block block, Worksheet sheet) {
    Results row =
        sheet.addRow(BY_HALF_HOUR).put(START, halfHour.timestamp()).put(BAND, block.band());
    row.put(COEFFICIENT, block.coefficient(), PROFILE);
    row.put(POWER, block.power(), PROFILE);
  }
}
