package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.AUDITOR;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.deploy.local.DemoAccount;

/** The pages around the filings: public ones, lists, organisations and refusals. */
class SitePagesIT {
  @Test
  void anyoneReadsTheCalculatorsAndTheReadings() {
    try (Actor visitor = new Actor(Browser.anonymous())) {
      visitor.opens("/").checks("welcome").presses("Use the calculators").checks("calculators");
      visitor
          .presses("Net cost of the universal postal service")
          .sees("made up", "5,169,319.90 EUR")
          .checks("calculator-example");
      visitor
          .presses("Inputs, parameters and readings")
          .sees("Benefits are subtracted")
          .checks("calculator-reference");
      visitor.opens("/calculators/bo-fare-band").checks("calculator-example-wide");
      visitor.opens("/calculators/readings").sees("Alternatives").checks("readings");
    }
  }

  @TestFactory
  Stream<DynamicTest> everyCalculatorHasItsPages() {
    return Catalogue.installed().calculators().stream()
        .flatMap(
            calculator ->
                Stream.of("", "/reference", "/example/steps/0")
                    .map(page -> "/calculators/" + calculator.id() + page))
        .map(
            path ->
                dynamicTest(
                    path,
                    () ->
                        assertThat(
                                Stack.anonymous()
                                    .get(path)
                                    .then()
                                    .statusCode(200)
                                    .extract()
                                    .asString())
                            .contains("<h1")
                            .doesNotContain("NOT_FOUND", "Text[")));
  }

  @Test
  void anotherCompanysFilingIsNotFound() {
    String id = Stack.as(AUDITOR).get("/api/v1/filings?organisation=post").path("items[0].id");
    try (Actor filer = Actor.signedIn(REFINERY_FILER)) {
      for (String page :
          List.of(
              "",
              "/history",
              "/versions/1",
              "/versions/1/sealed",
              "/versions/1/calculation/steps/0",
              "/check",
              "/workbook",
              "/import")) {
        assertThat(filer.page().navigate("/filings/" + id + page).status()).as(page).isEqualTo(404);
      }
      filer.sees("There is no such filing.").checks("not-found");
      filer.opens("/filings").checks("company-filings").doesNotSee("postal");
    }
  }

  @Test
  void whoeverProposedIsToldWhyTheyCannotDecide() {
    try (Actor senior = Actor.signedIn(SENIOR_ANALYST)) {
      senior
          .opens("/filings")
          .types("Company", "post")
          .types("Status", "proposed")
          .presses("Apply filters");
      senior
          .page()
          .locator("tbody a")
          .filter(new Locator.FilterOptions().setHasText("2024"))
          .click();
      senior.sees("another approver must decide").doesNotSee("Send back").checks("four-eyes");
    }
  }

  /** The README's picture is the top of this page. */
  @Test
  void anAnalystOpensAFigureOfASubmittedClaim() {
    try (Actor analyst = Actor.signedIn(DemoAccount.ANALYST)) {
      analyst
          .presses("Universal postal service cost claim, 2025")
          .unfolds("Net cost of the obligation");
      analyst
          .sees("5,120,699.50 EUR + 48,620.40 EUR", "art. 7(2)", "Benefits are subtracted")
          .checks("review");
    }
  }

  @Test
  void anAdministratorRegistersAndEnrolsACompany() {
    String code = "test-" + UUID.randomUUID().toString().substring(0, 8);
    try (Actor admin = Actor.signedIn(ADMIN)) {
      admin
          .checks("organisations")
          .presses("Register an organisation")
          .types("Code", "Not a code")
          .types("Name", code + " (made up)");
      admin.page().check("#si-postal-claim");
      admin
          .presses("Save")
          .sees("A code has up to 40")
          .checks("organisation-refused")
          .types("Code", code)
          .presses("Save");
      admin.presses(code).sees("Registered", "Administrator").checks("organisation");
      assertThat(admin.page().isChecked("#si-postal-claim")).isTrue();
    }
  }
}
