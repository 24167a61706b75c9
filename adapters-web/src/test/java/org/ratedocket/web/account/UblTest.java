package org.ratedocket.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import com.helger.phive.api.execute.ValidationExecutionManager;
import com.helger.phive.api.executorset.ValidationExecutorSetRegistry;
import com.helger.phive.api.validity.IValidityDeterminator;
import com.helger.phive.en16931.EN16931Validation;
import com.helger.phive.xml.source.IValidationSourceXML;
import com.helger.phive.xml.source.ValidationSourceXML;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.domain.account.Accrual;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Grounds;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.Reckoning;

/** Against the schema of UBL and the business rules of EN 16931. */
class UblTest {
  private static final ValidationExecutorSetRegistry<IValidationSourceXML> RULES =
      new ValidationExecutorSetRegistry<>();
  private static final LocalDate DAY = LocalDate.of(2020, 3, 9);
  private static final Invoice.Conditions TERMS =
      new Invoice.Conditions(DAY.plusDays(30), null, "", "BE00000000000000");
  private static final List<Invoice.Line> MIXED =
      List.of(
          line("ED", "1000.05", "19", "190.01"),
          line("EH", "10.00", null, "0.00"),
          line("LF", "33.33", "5.5", "1.83"),
          line("LO", "7.77", "19.0", "1.48"));

  @BeforeAll
  static void loadRules() {
    EN16931Validation.initEN16931(RULES);
  }

  static Stream<Invoice> documents() {
    Invoice mixed = invoice("EUR", MIXED);
    List<Invoice.Line> untaxed = List.of(line("EK", "48215.60", null, "0.00"));
    return Stream.of(
        mixed,
        invoice("DKK", untaxed),
        invoice("USD", untaxed),
        mixed.note(
            "C-1",
            Invoice.Kind.CREDIT_NOTE,
            DAY,
            Invoice.Conditions.NONE,
            MIXED,
            List.of(),
            Grounds.stated("Flown by <another> & billed\u000btwice\uffff")),
        mixed.note(
            "I-1",
            Invoice.Kind.INTEREST_NOTE,
            DAY,
            TERMS,
            List.of(Invoice.Line.ofInterest(new BigDecimal("7.14"))),
            List.of(),
            Grounds.ofInterest(
                new Reckoning(
                    List.of(
                        new Accrual(
                            new BigDecimal("1000.00"),
                            DAY,
                            DAY.plusDays(29),
                            List.of(
                                new Accrual.Spell(
                                    30,
                                    Accrual.Count.DAYS_AT_A_YEARLY_RATE,
                                    new BigDecimal("8.69"))),
                            new BigDecimal("7.14"))),
                    Cents.ZERO,
                    Cents.ZERO))));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void everyKindOfDocumentIsValid(Invoice invoice) throws Exception {
    assertThat(errors(invoice)).isEmpty();
  }

  @Test
  void theValidatorFindsWrongVat() throws Exception {
    assertThat(errors(invoice("EUR", List.of(line("ED", "1000.00", "19", "150.00")))))
        .anyMatch(error -> error.contains("BR-CO-17"));
  }

  @SuppressWarnings(
      "deprecation") // The constant only names the rules; their latest release is used.
  private static List<String> errors(Invoice invoice) throws Exception {
    var id =
        invoice.kind() == Invoice.Kind.CREDIT_NOTE
            ? EN16931Validation.VID_UBL_CREDIT_NOTE_1315
            : EN16931Validation.VID_UBL_INVOICE_1315;
    var document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Ubl.of(invoice)));
    List<String> errors = new ArrayList<>();
    ValidationExecutionManager.executeValidation(
            IValidityDeterminator.createDefault(),
            RULES.getOfID(id.getWithVersionLatestRelease()),
            ValidationSourceXML.create("invoice", document))
        .getAllErrors()
        .forEach(error -> errors.add(error.getErrorID() + " " + error.getErrorText(Locale.UK)));
    return errors;
  }

  private static Invoice invoice(String currency, List<Invoice.Line> lines) {
    return new Invoice(
        "N-1",
        Invoice.Kind.INVOICE,
        "",
        new Party("EU", "Authority", "", "BE", "BE0000000000"),
        new Party("AAA", "Letalstvo Čebela & Co", "Ulica 1\nKraj", "SI", "SI00000000"),
        DAY,
        YearMonth.of(2020, 2),
        new UUID(0, 0),
        null,
        currency,
        TERMS,
        lines,
        1,
        List.of(),
        Grounds.NONE);
  }

  private static Invoice.Line line(String zone, String net, String rate, String vat) {
    return new Invoice.Line(
        zone,
        "",
        1,
        new BigDecimal(net),
        rate == null ? null : new BigDecimal(rate),
        new BigDecimal(vat));
  }
}
