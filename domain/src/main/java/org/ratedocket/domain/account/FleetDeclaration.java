package org.ratedocket.domain.account;

import static org.ratedocket.domain.account.Claim.TERMS;
import static org.ratedocket.domain.account.Claim.text;

import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;

/** What an operator declares of its fleet's weights. The filing's matter is the operator's code. */
public final class FleetDeclaration {
  public static final Field<Year> YEAR = TERMS.year("year");
  public static final Field<String> OPERATOR = TERMS.words("operator");
  public static final Field<LocalDate> DECLARED_ON = TERMS.day("declaredOn");
  public static final Field<String> TYPE = TERMS.words("aircraftType");
  public static final Field<Figure> MTOW =
      TERMS.amount("mtow", Amount.in(Unit.TONNE).positive().atMost("1000").usually("0.2", "650"));
  public static final Field<Figure> AIRCRAFT =
      TERMS.amount("aircraft", Amount.in(Unit.ONE).whole().positive().atMost("100000"));
  public static final Table VERSIONS =
      TERMS.table("versions", TYPE, MTOW, AIRCRAFT).keyedBy(TYPE, MTOW);

  private FleetDeclaration() {}

  /** With its calculator's id. */
  public static FilingType type(Calculator averages, ZoneId zone) {
    return FilingType.of(averages.id(), averages, YEAR, zone.getId(), FilingType.Ending.DECIDED)
        .oneForEachMatter()
        .supplied(Supply.matter(OPERATOR), Supply.filedOn(DECLARED_ON));
  }

  public static boolean is(FilingType type) {
    return type.periodField().equals(YEAR);
  }

  /** The table of a draft that starts from these weights. */
  public static Entries of(List<Operator.Weight> weights) {
    return Entries.NONE.with(
        VERSIONS.name(),
        weights.stream()
            .map(
                weight ->
                    Map.of(
                        TYPE.name(), Entry.typed(weight.aircraftType()),
                        MTOW.name(), Entry.typed(weight.mtow().toPlainString()),
                        AIRCRAFT.name(), Entry.typed(Integer.toString(weight.aircraft()))))
            .toList());
  }

  /** As they were allowed. */
  public static List<Operator.Weight> weights(String regime, Precedent approved) {
    Entries entries = approved.entries();
    LocalDate day = DECLARED_ON.kind().read(text(entries.fields(), DECLARED_ON.name()));
    return entries.rows(VERSIONS.name()).stream()
        .map(
            row ->
                new Operator.Weight(
                    regime,
                    text(row, TYPE.name()),
                    day,
                    MTOW.kind().read(text(row, MTOW.name())).decimal(),
                    AIRCRAFT.kind().read(text(row, AIRCRAFT.name())).wholeValue(),
                    approved.reference()))
        .toList();
  }
}
