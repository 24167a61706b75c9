package org.ratedocket.domain.regime.ca.interest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.domain.calculation.Results;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.regime.Answer;
import org.ratedocket.domain.regime.Case;

class QuarterlyRatesTest {
  private static final String ID = "ca-prescribed-interest";

  /** Auctions five days apart that end on the 28th of the month that sets the quarter's rates. */
  private static Case quarter(String quarter, String... yields) {
    LocalDate last = Calendar.QUARTER.read(quarter).atDay(28).minusMonths(3);
    List<String> lines =
        IntStream.range(0, yields.length)
            .mapToObj(i -> last.minusDays(5L * i) + "," + yields[i])
            .toList();
    return Case.blank(ID)
        .with("from", quarter)
        .with("to", quarter)
        .table("yields", "date,value", lines);
  }

  private static String only(Answer answer, String column) {
    assertThat(answer.column("quarters", column)).hasSize(1);
    return answer.column("quarters", column).get(0);
  }

  /** Each row as "act firstDay per arrears refunds corporate provision". */
  private static List<String> byAct(Answer answer) {
    List<String> lines = new ArrayList<>();
    for (Results row : answer.outcome().rows(RatesByAct.TABLE)) {
      Citation cited = row.figures().toList().get(2).name().orElseThrow().citation();
      lines.add(
          Stream.of("act", "firstDay", "per", "onArrears", "onRefunds", "onCorporateRefunds")
                  .map(column -> answer.column("byAct", column).get(lines.size()))
                  .collect(Collectors.joining(" "))
              + " "
              + cited.law().id()
              + ":"
              + cited.number());
    }
    return lines;
  }

  /** Yields are the Bank of Canada's; the rates are those the Canada Revenue Agency published. */
  @ParameterizedTest
  @CsvSource({
    "2004Q3, 2.01 1.94, 6, 4",
    "2007Q1, 4.16 4.16 4.17, 9, 7",
    "2009Q2, 0.94 0.93, 5, 3",
    "2013Q4, 1.02 1.02 1.01, 6, 4",
    "2023Q1, 3.83 4.17, 8, 6"
  })
  void givesThePublishedRates(String quarter, String yields, String payable, String refund) {
    Answer answer = quarter(quarter, yields.split(" ", -1)).calculate();
    assertThat(only(answer, "payableRate")).isEqualTo(payable);
    assertThat(only(answer, "refundRate")).isEqualTo(refund);
  }

  @Test
  void givesEveryPublishedBasicRateFromTheRealAuctions() throws IOException {
    Path data = Path.of("../../shared/data");
    assumeTrue(Files.isDirectory(data), "the publishers' files are not beside the project");
    List<String> auctions =
        Files.readAllLines(data.resolve("boc-treasury-bills.csv")).stream()
            .filter(line -> line.matches("\"\\d{4}-\\d\\d-\\d\\d\",\"\\d.*"))
            .map(line -> line.replaceAll("\"([^\"]*)\",\"([^\"]*)\".*", "$1,$2"))
            .toList();
    List<String> published =
        Files.readAllLines(data.resolve("cra-basic-rates.csv")).stream()
            .skip(1)
            .map(line -> line.substring(7))
            .toList();
    Answer answer =
        Case.blank(ID)
            .with("from", "2000Q2")
            .with("to", "2021Q3")
            .table("yields", "date,value", auctions)
            .calculate();
    assertThat(answer.column("quarters", "basicRate")).hasSize(86).isEqualTo(published);
    assertThat(answer.findings())
        .containsExactly("beforeForce", "amendmentInDoubt", "otherRateChanges");
  }

  @ParameterizedTest
  @CsvSource({
    "3.9, 4.1, basicRate, 4",
    "3.9, 4.101, basicRate, 5",
    "0, 0, basicRate, 0",
    "4.1, 4.3, monthlyRate, 0.4",
    "4.1, 4.299, monthlyRate, 0.3",
    "4.2, 4.3, customsRate, 4.3",
    "4.2, 4.299, customsRate, 4.2",
    "4.2, 4.3, specifiedRate, 10.3",
    // A twelfth of the rounded 4.2 would be 0.35, and round up.
    "4.16, 4.16, monthlyRate, 0.3"
  })
  void roundsEachRateItsOwnWay(String one, String other, String rate, String expected) {
    assertThat(only(quarter("2020Q1", one, other).calculate(), rate)).isEqualTo(expected);
  }

  @Test
  void takesOnlyTheFirstMonthOfTheQuarterBefore() {
    Answer answer =
        quarter("2020Q1")
            .table(
                "yields",
                "date,value",
                "2019-11-01,9",
                "2019-10-31,3",
                "2019-10-01,2",
                "2019-09-30,9")
            .calculate();
    assertThat(only(answer, "meanYield")).isEqualTo("2.5");
    assertThat(answer.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2008Q1, otherRate, 4",
    "2008Q2, otherRate, 8",
    "2010Q2, corporateRefundRate, 6",
    "2010Q3, corporateRefundRate, 4",
    "2010Q3, refundRate, 6"
  })
  void followsTheAmendments(String quarter, String rate, String expected) {
    assertThat(only(quarter(quarter, "3.3", "3.3").calculate(), rate)).isEqualTo(expected);
  }

  @Test
  void showsWhichRateAppliesUnderWhichAct() {
    assertThat(byAct(quarter("2007Q1", "3.3", "3.3").calculate()))
        .containsExactly(
            "exciseTaxes 2007-01-01 year 8 6 6 ca-sor-2006-230:2(b)",
            "gst 2007-01-01 month 0.3 0.3 0.3 ca-sor-2006-230:3",
            "airSecurityCharge 2007-01-01 month 0.3 0.3 0.3 ca-sor-2007-267:2",
            "customsDuties 2007-01-01 year 9.3 3.3 3.3 ca-sor-86-1121:4",
            "customsByTheMonth 2007-01-01 month 0.3 0.3 0.3 ca-sor-86-1121:3");
    assertThat(byAct(quarter("2007Q2", "3.3", "3.3").calculate()))
        .contains("airSecurityCharge 2007-04-01 year 8 6 6 ca-sor-2007-267:3(b)");
    assertThat(byAct(quarter("2010Q3", "3.3", "3.3").calculate()))
        .contains(
            "gst 2010-07-01 year 8 6 4 ca-sor-2006-230:2(b.1)",
            "airSecurityCharge 2010-07-01 year 8 6 4 ca-sor-2007-267:3(c)");
  }

  @ParameterizedTest
  @CsvSource({
    "1986Q4, 0",
    "1987Q1, 1",
    "1992Q2, 1",
    "1992Q3, 2",
    "2002Q1, 2",
    "2002Q2, 3",
    "2003Q2, 3",
    "2003Q3, 5"
  })
  void anActHasNoRatesBeforeItsRegulations(String quarter, int acts) {
    Answer answer = quarter(quarter, "3.3", "3.3").calculate();
    assertThat(byAct(answer)).hasSize(acts);
    assertThat(answer.findings().contains("beforeForce")).isEqualTo(acts < 5);
  }

  @Test
  void gstLosesItsMonthlyRateOnTheDayOfTheRepeal() {
    Answer answer = quarter("2008Q1", "3.3", "3.3").calculate();
    assertThat(byAct(answer))
        .contains(
            "gst 2008-01-01 month 0.3 0.3 0.3 ca-sor-2006-230:3",
            "gst 2008-02-07 year 8 6 6 ca-sor-2006-230:2(b)");
    assertThat(answer.rules()).containsExactly("ca-sor-2006-230", "ca-sor-2006-230-2008");
    assertThat(answer.findings()).containsExactly("amendmentInDoubt", "otherRateChanges");
  }

  @Test
  void aRequestCanDateTheRepealFromApril2007() {
    Answer answer = quarter("2007Q2", "3.3", "3.3").with("amendedFrom", "april2007").calculate();
    assertThat(byAct(answer)).contains("gst 2007-04-01 year 8 6 6 ca-sor-2006-230:2(b)");
    assertThat(only(answer, "otherRate")).isEqualTo("8");
    assertThat(answer.findings()).isEmpty();
    assertThat(byAct(quarter("2007Q1", "3.3", "3.3").with("amendedFrom", "april2007").calculate()))
        .contains("gst 2007-01-01 month 0.3 0.3 0.3 ca-sor-2006-230:3");
  }

  @Test
  void warnsOfWindowsThatLookWrong() {
    assertThat(Case.example(ID).calculate().findings()).isEmpty();
    assertThat(quarter("2020Q1", "2").calculate().findings()).containsExactly("oneAuction");
    assertThat(quarter("2020Q1", "2", "2", "2", "2", "2").calculate().findings()).isEmpty();
    assertThat(quarter("2020Q1", "2", "2", "2", "2", "2", "2").calculate().findings())
        .containsExactly("tooManyAuctions");
    assertThat(quarter("2020Q1", "0.038", "0.041").calculate().findings())
        .containsExactly("andMoreRows");
    Case cut = quarter("2020Q1", "2", "2").cell("yields", 2, "date", "2019-10-03");
    assertThat(cut.cell("yields", 1, "date", "2019-10-17").calculate().findings())
        .containsExactly("endsEarly");
    assertThat(cut.cell("yields", 1, "date", "2019-10-18").calculate().findings()).isEmpty();
  }

  @Test
  void refusesWithEveryFault() {
    assertThat(Case.example(ID).with("to", "2024Q4").cell("yields", 1, "value", "-1").faults())
        .containsExactly("negative@yields[1].value", "noAuction@yields", "noAuction@yields");
    assertThat(Case.example(ID).with("to", "2021Q4").faults())
        .containsExactly("endsBeforeStart@to");
  }
}
