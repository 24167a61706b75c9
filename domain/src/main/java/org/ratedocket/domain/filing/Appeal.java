package org.ratedocket.domain.filing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;

/** An appeal is a filing of its own, against a decision. It has arguments, and no formula. */
public final class Appeal {
  private static final Terms TERMS = Terms.beside(Appeal.class);

  public static final String ID = "appeal";
  public static final Field<String> POINT = TERMS.words("point");
  public static final Field<String> ARGUMENT = TERMS.prose("argument");
  public static final Table ARGUMENTS = TERMS.table("arguments", POINT, ARGUMENT).namedBy(POINT);

  private static final Field<YearMonth> DECIDED_IN = TERMS.month("decidedIn");
  private static final Field<String> REMEDY = TERMS.prose("remedy");
  private static final Field<Boolean> SUSPENSION = TERMS.flag("suspension");
  private static final Field<String> MADE = TERMS.words("argumentsMade");

  private static final Calculator FORM =
      TERMS
          .calculator(ID)
          .rules(TERMS.rule(ID, "0001-01-01"))
          .section("grounds", DECIDED_IN, ARGUMENTS)
          .section("request", REMEDY, SUSPENSION)
          .results(MADE)
          .formula(
              MADE,
              (inputs, sheet) -> sheet.put(MADE, Integer.toString(inputs.rows(ARGUMENTS).size())));

  /** As it is listed. A filing has the type that {@link #against} gives. */
  public static final FilingType TYPE = in("UTC");

  private Appeal() {}

  /** In the time zone of the decision's regime, with the evidence period that its law gives. */
  public static FilingType against(FilingType decided) {
    FilingType type = in(decided.zone().getId());
    return decided.procedure().stage(Stage.AppealEvidence.class).map(type::with).orElse(type);
  }

  /** A company has one live appeal against a decision. Its period is the month of the decision. */
  public static Subject by(String organisation, Filing decided, FilingType type) {
    LocalDate day = LocalDate.ofInstant(decided.decision().orElseThrow().at(), type.zone());
    return new Subject(
        ID,
        organisation,
        Period.Length.MONTH.containing(day),
        requireNonNull(decided.submission()).reference(),
        new Subject.Appealed(decided.id(), type.id()));
  }

  /** How the decision stands after this act on the appeal, if the act bears on it. */
  public static Optional<Standing> effect(Action action, Filing appeal) {
    return Optional.ofNullable(
        switch (action) {
          case SUBMIT -> appeal.versions() == 1 ? Standing.UNDER_APPEAL : null;
          case SUSPEND -> Standing.SUSPENDED;
          case WITHDRAW -> Standing.STANDS;
          case DECIDE ->
              switch (requireNonNull(appeal.decision().orElseThrow().verdict())) {
                case VARY -> Standing.VARIED;
                case REVOKE -> Standing.REVOKED;
                default -> Standing.UPHELD;
              };
          default -> null;
        });
  }

  private static FilingType in(String zone) {
    return FilingType.of(ID, FORM, DECIDED_IN, zone, FilingType.Ending.RULED);
  }
}
