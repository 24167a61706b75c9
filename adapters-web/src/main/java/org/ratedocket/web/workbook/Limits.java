package org.ratedocket.web.workbook;

import java.util.Objects;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationConstraint.ValidationType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;

/** Has the spreadsheet refuse what our form would: a text, or a number beyond a field's limits. */
final class Limits {
  private static final int LONGEST_MESSAGE = 250;

  private Limits() {}

  static void apply(Tab tab, Field<?> field, Address first, Address last) {
    if (!(field.kind() instanceof Amount amount)) {
      return;
    }
    String rules = String.join(" ", Term.of(field, Book.WORDING).rules());
    tab.validate(
        sheet -> {
          DataValidationHelper helper = sheet.getDataValidationHelper();
          DataValidation validation =
              helper.createValidation(
                  constraint(helper, amount),
                  new CellRangeAddressList(first.row(), last.row(), first.column(), last.column()));
          validation.createErrorBox(
              Book.word("refused"), Book.cut(Book.word("needsNumber", rules), LONGEST_MESSAGE));
          validation.setShowErrorBox(true);
          return validation;
        });
  }

  private static DataValidationConstraint constraint(DataValidationHelper helper, Amount amount) {
    int type = amount.wholeOnly() ? ValidationType.INTEGER : ValidationType.DECIMAL;
    String least = Objects.toString(amount.least(), "-1E+100");
    if (amount.most() != null) {
      return helper.createNumericConstraint(
          type, OperatorType.BETWEEN, least, String.valueOf(amount.most()));
    }
    return helper.createNumericConstraint(
        type,
        amount.leastExcluded() ? OperatorType.GREATER_THAN : OperatorType.GREATER_OR_EQUAL,
        least,
        null);
  }
}
