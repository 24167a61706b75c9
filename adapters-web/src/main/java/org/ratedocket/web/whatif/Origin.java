package org.ratedocket.web.whatif;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.filing.Comparing;
import org.ratedocket.application.whatif.Answer;
import org.ratedocket.application.whatif.Basis;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.web.calculator.Offered;
import org.ratedocket.web.calculator.Packed;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.report.Calculation;
import org.ratedocket.web.workbook.LiveWorkbook;

/**
 * Where a what-if starts from.
 *
 * @param href of its page
 * @param name says which figures these are
 * @param carried what a page must send back for them to be found again
 * @param basis null for a public calculation
 */
record Origin(
    String href,
    String name,
    Calculator calculator,
    Entries entries,
    Map<String, String> carried,
    @Nullable Basis basis) {
  static final String BASIS = "basis";

  static Origin of(Calculator calculator, Entries entries) {
    return new Origin(
        Offered.href(calculator) + "/what-if",
        Pages.say(calculator.title()),
        calculator,
        entries,
        Map.of(Packed.NAME, Packed.of(entries)),
        null);
  }

  static Origin of(Basis basis) {
    Card card = new Card(basis.filing());
    return new Origin(
        card.at("what-if"),
        Pages.word("whatIfOrigin", card.organisation(), card.title(), basisName(basis.code())),
        basis.calculator(),
        basis.entries(),
        Map.of(BASIS, basis.code()),
        basis);
  }

  static String basisName(String code) {
    return switch (code) {
      case Basis.DRAFT -> Pages.word("whatIfDraft");
      case Comparing.ALLOWED -> Pages.word("sideAllowed");
      default -> Pages.word("versionNumber", Integer.valueOf(code));
    };
  }

  Calculation actual(Outcome outcome) {
    return new Calculation(
        href + "/actual",
        new Link(name, href),
        calculator.form(),
        entries,
        Reporter.explained(outcome, Wording.READER));
  }

  Calculation supposed(Answer answer) {
    return new Calculation(
        href + "/supposed",
        new Link(Pages.word("whatIfOn", name), href),
        calculator.form(),
        answer.scenario().entries(),
        Reporter.explained(answer.supposed(), Wording.READER));
  }

  /** Its name, its first lines and its first finding all say that it is a what-if. */
  LiveWorkbook workbook(Answer answer, Report report) {
    List<String> changes =
        answer.scenario().changes().stream()
            .limit(10)
            .map(change -> Pages.word("whatIfChange", change.lever().label(), change.shown()))
            .toList();
    String source =
        Pages.word(
            "whatIfWorkbook", name, answer.scenario().changes().size(), String.join("; ", changes));
    return new LiveWorkbook(
        "what-if-" + calculator.id(),
        source,
        calculator.form(),
        answer.scenario().entries(),
        report);
  }
}
