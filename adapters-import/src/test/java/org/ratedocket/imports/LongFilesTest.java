package org.ratedocket.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Table;

/** What is only seen beyond a file's first rows, or beyond its first block. */
class LongFilesTest {
  private static final Table WEIGHTS = Tables.of(Amount.in(Unit.TONNE));
  private static final Table DAYS = Tables.of(Calendar.DAY);

  private static String file(int rows, IntFunction<String> figure, String... more) {
    return Stream.concat(
            IntStream.range(0, rows).mapToObj(row -> "F" + row + ";" + figure.apply(row)),
            Stream.of(more))
        .collect(Collectors.joining("\n", "id;figure\n", "\n"));
  }

  @Test
  void theLastRowSettlesTheFirst() {
    assertThat(Read.of(WEIGHTS, file(1_000, row -> "3.000", "z;1,5")).rows())
        .startsWith("F0|3000")
        .endsWith("F999|3000", "z|1.5");
    assertThat(Read.of(WEIGHTS, file(1_000, row -> "3.000", "z;1.5")).rows())
        .startsWith("F0|3.000");
    assertThat(Read.of(DAYS, file(1_000, row -> "03/04/2020", "z;04/13/2020")).rows())
        .startsWith("F0|2020-03-04");
    assertThat(Read.of(WEIGHTS, file(1_000, row -> "3.000")).openKeys()).containsExactly("decimal");
  }

  @Test
  void theLastRowUnsettlesWhatTheFirstSeemedToSettleAndEachFaultIsListedOnce() {
    Read read =
        Read.of(
            WEIGHTS, file(1_000, row -> row == 5 ? "x" : row % 2 == 0 ? "3.000" : "2.5", "z;1,5"));
    assertThat(read.openKeys()).containsExactly("decimal");
    assertThat(read.faults()).singleElement().asString().startsWith("Row 7, column B");
  }

  @Test
  void aFaultThatRepeatsIsNamedInEachCell() {
    assertThat(Read.of(WEIGHTS, file(2_000, row -> row % 500 == 499 ? "-1" : "1")).faults())
        .extracting(fault -> fault.substring(0, fault.indexOf(',')))
        .containsExactly("Row 501", "Row 1001", "Row 1501", "Row 2001");
  }

  @Test
  void everyValueAndCellSurvivesMoreDifferentValuesThanHaveCodes() {
    IntFunction<String> figure = row -> row / 2 + ".5";
    Read read = Read.of(WEIGHTS, file(140_000, figure, "", "", "z;7"));
    assertThat(read.rows().subList(0, 140_000))
        .isEqualTo(
            IntStream.range(0, 140_000)
                .mapToObj(row -> "F" + row + "|" + figure.apply(row))
                .toList());
    assertThat(read.result().rows().get(139_999).get("figure").cell().address())
        .isEqualTo("B140001");
    assertThat(read.result().rows().get(140_000).get("figure").cell().address())
        .isEqualTo("B140004");
  }

  @Test
  void aDuplicateIsFoundAcrossBlocksAndEqualHashesAreNone() {
    assertThat("Aa".hashCode()).isEqualTo("BB".hashCode());
    Table keyed = WEIGHTS.keyedBy(WEIGHTS.columns().get(0));
    assertThat(
            Read.of(keyed, file(40_000, row -> "1", "Aa;1", "BB;1", "F3;2", "F39000;2")).faults())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("Row 40004").contains("F3", "row 5"),
            second -> assertThat(second).startsWith("Row 40005").contains("F39000", "row 39002"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total",
        "GRAND TOTAUX",
        "Summe",
        "Somme",
        "Gesamt",
        "Insgesamt",
        "Skupaj",
        "I alt",
        "Suma",
        "Totaal"
      })
  void aTotalAtTheEndIsKnownByItsSum(String word) {
    assertThat(Read.of(WEIGHTS, file(1_000, row -> "1.5", word + ";1500")).rows()).hasSize(1_000);
  }
}
