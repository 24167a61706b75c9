package org.ratedocket.domain.regime.bo.easement;

import static org.ratedocket.domain.regime.bo.easement.Easements.APPROVAL;
import static org.ratedocket.domain.regime.bo.easement.Easements.TERMS;

import java.time.YearMonth;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Worksheet;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.form.Table;

/** What is to be built, where and for whom. The law has no formula: the works are only counted. */
final class Works {
  static final Field<YearMonth> MONTH = TERMS.month("month");
  private static final Field<String> BENEFICIARY = TERMS.words("beneficiary");
  private static final Field<String> PURPOSE = TERMS.prose("purpose");

  private static final Field<String> WORK = TERMS.words("work");
  private static final Field<Figure> KM = TERMS.amount("km", Unit.KILOMETRE);
  private static final Field<String> DESCRIPTION = TERMS.prose("description");
  private static final Table WORKS = TERMS.table("works", WORK, KM, DESCRIPTION).keyedBy(WORK);

  private static final Field<Figure> COUNT = TERMS.amount("workCount", Unit.of("works")).addingUp();

  static final Calculator CALCULATOR =
      TERMS
          .calculator("bo-easement-works")
          .rules(TERMS.rule("bo-easement-2009", "2009-04-09"))
          .datedBy(request -> request.get(MONTH).atEndOfMonth())
          .section("easement", MONTH, BENEFICIARY, PURPOSE)
          .section("works", WORKS)
          .results(COUNT)
          .formula(COUNT, Works::list);

  private Works() {}

  private static void list(Inputs request, Worksheet sheet) {
    sheet.put(
        COUNT,
        Figure.counted(
            request.rows(WORKS).size(), COUNT.unit().orElseThrow(), TERMS.text("worksListed")),
        APPROVAL);
    sheet.note(TERMS.text("noFormula"), APPROVAL);
  }
}
