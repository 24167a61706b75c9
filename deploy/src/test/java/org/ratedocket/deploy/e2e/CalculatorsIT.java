package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.deploy.workbook.Sheets;
import org.ratedocket.domain.calculation.Calculator;

/** The public pages over HTTP. */
class CalculatorsIT {
  private static final String CALCULATE = "[value=calculate]";
  private static final String WHAT_IF = ".rd-tabs [formaction$=what-if]";

  static Stream<String> calculators() {
    return Catalogue.installed().calculators().stream().map(Calculator::id);
  }

  /** In French, where numbers are typed otherwise than they are stored. */
  @ParameterizedTest
  @MethodSource("calculators")
  void eachOpensFilledInCalculatesItsOwnFormAndTakesAWhatIf(String id) throws IOException {
    Tab example = Tab.open("/calculators/" + id, "fr");
    example.says(200);
    Tab sentBack = example.presses(CALCULATE);
    assertThat(sentBack.says(200)).isEqualTo(example.says(200));

    Tab whatIf = Tab.open("/calculators/" + id + "/what-if", "fr");
    whatIf.says(200);
    Element column = whatIf.page().selectFirst("input[name*='/all/']");
    Tab compared =
        (column == null ? whatIf : whatIf.types(column.attr("name"), "0,0"))
            .presses("[value=compare]");
    compared.says(200);
    if (column != null) {
      assertThat(compared.page().select(".rd-results").text())
          .isEqualTo(example.page().select(".rd-results").text());
    }
  }

  @Test
  void ownInputsGoAlongToEveryPartAndAreStoredNowhere() throws IOException, SQLException {
    String before = stored();
    Tab faulty =
        Tab.open("/calculators/si-postal-uso", "en")
            .types("in-reasonableProfit", "lots")
            .presses(CALCULATE);
    assertThat(faulty.says(422)).contains("cannot be calculated");
    assertThat(faulty.page().expectFirst("#in-reasonableProfit").val()).isEqualTo("lots");

    Tab own = faulty.types("in-reasonableProfit", "123,456.78").presses(CALCULATE);
    String result = own.page().select(".rd-headline strong").text();
    assertThat(own.says(200)).contains("results of your inputs");
    assertThat(own.presses("[formaction*='/steps/']").presses(".govuk-back-link").says(200))
        .contains(result);
    assertThat(
            new Sheets(own.presses("[formaction$=workbook]").answer().bodyAsBytes())
                .result("Net cost of the obligation"))
        .isEqualTo(Double.parseDouble(result.replaceAll("[^\\d.]", "")));

    assertThat(own.presses("[formaction$=reference]").presses(WHAT_IF).says(200))
        .contains("Now: 123,456.78 EUR");

    byte[] kept = own.presses("[value=download]").answer().bodyAsBytes();
    Tab again =
        Tab.open("/calculators/si-postal-uso?blank=true", "en")
            .presses("[value=import]")
            .uploads("kept.xlsx", kept)
            .presses("form[action$=own] .govuk-button");
    assertThat(again.page().select(".rd-headline strong").text()).isEqualTo(result);
    assertThat(own.presses(".rd-header__language").page().expectFirst("#in-reasonableProfit").val())
        .endsWith("456,78");
    assertThat(stored()).isEqualTo(before);
  }

  @Test
  void aFileThatIsTooLargeIsRefusedAndWhatWasTypedIsKept() throws IOException {
    Tab refused =
        Tab.open("/calculators/si-postal-uso", "en")
            .types("in-reasonableProfit", "4321")
            .presses("[value='import:services']")
            .uploads("long.csv", new byte[(1 << 20) + 1]);

    assertThat(refused.says(422)).contains("up to 1 MB");
    assertThat(refused.presses(".govuk-back-link").page().expectFirst("#in-reasonableProfit").val())
        .matches("4.?321");
  }

  @Test
  void everyPartOfAWhatIfIsMarkedAsOne() throws IOException {
    Tab compared =
        Tab.open("/calculators/fr-sara-price/what-if", "en")
            .types("if.parameter:returnRate", "6")
            .presses("[value=compare]");

    assertThat(compared.says(200)).contains("made up", "1,968,000", "1,312,000", "656,000");
    assertThat(compared.presses("[formaction*='/supposed/steps/']").says(200))
        .startsWith("What-if.");
    assertThat(
            new Sheets(compared.presses("[formaction$=workbook]").answer().bodyAsBytes()).source())
        .startsWith("WHAT-IF");
    assertThat(
            compared.types("if.parameter:returnRate", "six").presses("[value=compare]").says(422))
        .contains("six");
  }

  private static String stored() throws SQLException {
    try (Connection database = Stack.database();
        var statement = database.createStatement();
        ResultSet counts =
            statement.executeQuery(
                "select concat_ws(' ', (select count(*) from filing), (select count(*) from document))")) {
      counts.next();
      return counts.getString(1);
    }
  }
}
