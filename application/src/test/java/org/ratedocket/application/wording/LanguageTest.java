package org.ratedocket.application.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Text;
import org.threeten.extra.YearQuarter;

class LanguageTest {
  private static final Wording FRENCH = Wording.in(Language.FRENCH);
  private static final Notation TYPED = new Notation(Language.FRENCH);
  private static final Amount EUROS = Amount.in(Unit.EUR).signed();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fr-CA                      | FRENCH
          de, fr;q=0.8, en;q=0.5     | FRENCH
          fr;q=0.4, en-US;q=0.9      | ENGLISH
          fr;q=0, de                 | ENGLISH
          *                          | ENGLISH
          ;;q=-                      | ENGLISH
          -                          | ENGLISH
                                     | ENGLISH
          """)
  void theHeaderChooses(String header, Language language) {
    assertThat(Language.accepted(header)).isEqualTo(language);
  }

  @Test
  void numbersAndDatesAreWrittenInFrench() {
    assertThat(FRENCH.say(new BigDecimal("-1234567.50"))).isEqualTo("−1\u202f234\u202f567,50");
    assertThat(FRENCH.say(LocalDate.of(2026, 8, 1))).isEqualTo("1er août 2026");
    assertThat(FRENCH.say(Instant.parse("2026-03-31T17:05:00Z")))
        .isEqualTo("31 mars 2026 à 17:05 UTC");
    assertThat(FRENCH.say(YearQuarter.of(2026, 2))).isEqualTo("T2 2026");
    assertThat(FRENCH.unit("EUR/working days")).isEqualTo("EUR/jours ouvrables");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 234,56      | 1234.56
          1\u202f234,56 | 1234.56
          1,234         | 1.234
          -12,345 EUR   | -12.345
          0.125         | 0.125
          1234.567      | 1234.567
          12.5          | 12.5
          1.234,5       | 1234.5
          1.234.567     | 1234567
          """)
  void aNumberIsReadAsItsFrenchTypistMeansIt(String typed, String value) {
    assertThat(EUROS.write(EUROS.read(TYPED.stored(EUROS, typed)))).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.234", " 999.000 ", "-1.234", "1.234 EUR", "1.234EUR"})
  void aPointBeforeThreeDigitsIsRefusedInFrench(String typed) {
    assertThat(refusal(EUROS, TYPED.stored(EUROS, typed)).key()).isEqualTo("ambiguousNumber");
  }

  @Test
  void theAmbiguityIsQuotedAsEachWouldTypeIt() {
    Text refusal = refusal(EUROS, "1,234");
    assertThat(FRENCH.say(refusal)).startsWith("«\u00a01.234\u00a0» peut signifier 1234 ou 1,234.");
    assertThat(new Addressee(Language.FRENCH, true).gets(() -> Wording.READER.say(refusal)))
        .startsWith("«\u00a01,234\u00a0» peut signifier 1234 ou 1.234.");
    assertThat(Wording.READER.say(refusal)).startsWith("“1,234” could mean 1234 or 1.234.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.234", "1,234", "-0.125", "1234.567", "12", "12.50", "some", ""})
  void anEntryComesBackFromAFrenchPageUnchanged(String entry) {
    assertThat(TYPED.stored(EUROS, TYPED.typed(EUROS, entry))).isEqualTo(entry);
  }

  @Test
  void datesAreTypedDayFirst() {
    assertThat(TYPED.stored(Calendar.DAY, "3/4/2020")).isEqualTo("2020-04-03");
    assertThat(TYPED.stored(Calendar.DAY, "1er Août 2020")).isEqualTo("2020-08-01");
    assertThat(TYPED.stored(Calendar.MONTH, "février 2020")).isEqualTo("2020-02");
    assertThat(TYPED.stored(Calendar.QUARTER, "T2 2020")).isEqualTo("2020Q2");
    assertThat(TYPED.typed(Calendar.DAY, "2020-04-03")).isEqualTo("03/04/2020");
    assertThat(TYPED.typed(Calendar.QUARTER, "2020Q2")).isEqualTo("T2 2020");
    assertThat(TYPED.stored(Calendar.DAY, "31/02/2020")).isEqualTo("31/02/2020");
    assertThat(new Notation(Language.ENGLISH).stored(Calendar.DAY, "3/4/2020"))
        .isEqualTo("3/4/2020");
  }

  @Test
  void aDateRefusedInEnglishIsNotAcceptedByOpeningItInFrench() {
    String saved = TYPED.stored(Calendar.DAY, TYPED.typed(Calendar.DAY, "03/04/2020"));
    assertThat(refusal(Calendar.DAY, saved).key()).isEqualTo("notInCalendar.day");
  }

  private static Text refusal(Kind<?> kind, String entry) {
    return catchThrowableOfType(Unreadable.class, () -> kind.read(entry.strip())).reason();
  }
}
