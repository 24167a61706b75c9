package org.ratedocket.application.account;

import static org.ratedocket.application.account.Labels.TERMS;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Values;
import org.ratedocket.domain.regime.Regime;

/** Imports weights that an operator declared before RateDocket, or outside it. */
public final class FleetWeights {
  private static final Field<String> REGIME = TERMS.words("regime");
  private static final Field<String> TYPE = TERMS.words("aircraftType");
  private static final Field<LocalDate> DECLARED_ON = TERMS.day("declaredOn");
  private static final Field<Figure> MTOW =
      TERMS.amount("mtow", Amount.in(Unit.TONNE).positive().atMost("1000"));
  private static final Field<Figure> AIRCRAFT =
      TERMS.amount("aircraft", Amount.in(Unit.ONE).whole().positive().atMost("100000"));

  /** A row for each version of a type. */
  public static final Table TABLE =
      TERMS
          .table("fleet", REGIME, TYPE, DECLARED_ON, MTOW, AIRCRAFT)
          .keyedBy(REGIME, TYPE, DECLARED_ON, MTOW);

  private final Books books;
  private final Importer importer;

  public FleetWeights(Books books, Importer importer) {
    this.books = books;
    this.importer = importer;
  }

  /** All rows or none. */
  public Operator load(Caller caller, String code, Upload file, Choices choices) {
    Operators.requireKeeper(caller);
    return books
        .transactions()
        .run(
            () -> {
              books.history().lock(Operators.REGISTER);
              Operator before =
                  books
                      .operators()
                      .find(Books.printable(code))
                      .orElseThrow(() -> Labels.notFound("noSuchOperator"));
              Set<List<Object>> versions = new HashSet<>();
              Operator after =
                  before.declaring(
                      Given.each(importer, file, choices, TABLE, row -> weight(row, versions)));
              books.operators().save(after);
              books
                  .history()
                  .append(
                      Operators.stream(code),
                      new Act(
                          "declare",
                          caller.person(),
                          Role.ADMIN,
                          books.clock().instant(),
                          Map.of(
                              "file",
                              file.name(),
                              "fileSha256",
                              books.documents().keep(file.content()))));
              return after;
            });
  }

  /** A version listed twice would keep every later run from being priced. */
  private Operator.Weight weight(Values row, Set<List<Object>> versions) {
    List<String> regimes = books.regimes().stream().map(Regime::id).toList();
    if (!regimes.contains(row.get(REGIME))) {
      throw new Refusal(REGIME.place(), Labels.text("badRegime", row.get(REGIME), regimes));
    } else if (!versions.add(
        List.of(row.get(REGIME), row.get(TYPE), row.get(DECLARED_ON), row.get(MTOW).value()))) {
      throw new Refusal(MTOW.place(), Labels.text("versionTwice", row.get(TYPE)));
    }
    return new Operator.Weight(
        row.get(REGIME),
        row.get(TYPE),
        row.get(DECLARED_ON),
        row.get(MTOW).decimal(),
        row.get(AIRCRAFT).wholeValue(),
        "");
  }
}
