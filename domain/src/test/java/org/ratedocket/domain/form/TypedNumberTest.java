package org.ratedocket.domain.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.domain.text.Text;

class TypedNumberTest {
  private static Text refusal(String typed) {
    return catchThrowableOfType(Unreadable.class, () -> TypedNumber.read(typed)).reason();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "1234.5|1234.5",
        "1 234,5|1234.5",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1'234.5|1234.5",
        "1’234.5|1234.5",
        "1\u00a0234,5|1234.5",
        "1\u202f234,5|1234.5",
        "1 234|1234",
        "1,234,567|1234567",
        "1.234.567|1234567",
        "1.234|1.234",
        "0,234|0.234",
        "1,23|1.23",
        "1,2345|1.2345",
        "1234,567|1234.567",
        "12,50|12.50",
        ".5|0.5",
        ",5|0.5",
        "5.|5",
        "-1 234,5|-1234.5",
        "−7|-7",
        "+ 7|7",
        "-0|0",
        "1.5E3|1500",
        "25e-3|0.025"
      })
  void readsWhatPeopleType(String typed, String meant) {
    assertThat(TypedNumber.read(typed).toPlainString()).isEqualTo(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,234", "12,345", "-999,000"})
  void aLoneCommaBeforeThreeDigitsIsRefusedWithBothMeanings(String typed) {
    assertThat(refusal(typed).key()).isEqualTo("ambiguousNumber");
    assertThat(refusal(typed).arguments().stream().map(Object::toString))
        .containsExactly(typed, typed.replace(",", ""), typed.replace(',', '.'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "--1",
        "1-",
        "(5)",
        "NaN",
        "Infinity",
        "0x10",
        "1e",
        "e5",
        "1_000",
        "12 34",
        "1,23,456",
        "1,234,5",
        "1.234.5",
        "1 234,567.8",
        "1/2",
        "٣"
      })
  void refusesWhatIsNotANumber(String typed) {
    assertThat(refusal(typed).key()).isEqualTo("notANumber");
  }

  @Test
  void takesFortyDigitsAndNoMore() {
    assertThat(Stream.of("9".repeat(40), "0." + "9".repeat(40), "1e39", "1e-40"))
        .allSatisfy(typed -> assertThat(TypedNumber.read(typed)).isEqualTo(new BigDecimal(typed)));
    assertThat(
            Stream.of(
                "9".repeat(41),
                "1." + "9".repeat(40),
                "1e40",
                "1e-41",
                "1e9999",
                "1e999999999",
                "1e2147483647",
                "1e-99999999999999",
                "9".repeat(1_000_000)))
        .extracting(typed -> refusal(typed).key())
        .containsOnly("tooManyDigits");
  }

  @Property(seed = "1")
  void readsWhatTheJdkWritesInEachLanguageOrAsks(
      @ForAll long digits,
      @ForAll @IntRange(max = 6) int decimals,
      @ForAll("languages") String language) {
    BigDecimal number = BigDecimal.valueOf(digits, decimals);
    NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(language));
    format.setMinimumFractionDigits(decimals);
    format.setMaximumFractionDigits(decimals);
    String typed = format.format(number);
    if (typed.matches("[-−]?[1-9]\\d{0,2},\\d{3}")) {
      assertThat(refusal(typed).key()).isEqualTo("ambiguousNumber");
    } else if (decimals == 0 && typed.matches("[-−]?\\d{1,3}\\.\\d{3}")) {
      assertThat(TypedNumber.read(typed)).isEqualTo(BigDecimal.valueOf(digits, 3));
    } else {
      assertThat(TypedNumber.read(typed)).isEqualTo(number);
    }
  }

  @Provide
  Arbitrary<String> languages() {
    return Arbitraries.of("en-CA", "fr-FR", "fr-CA", "nl-NL", "da-DK", "sl-SI", "es-BO", "de-CH");
  }

  @Property(seed = "2", tries = 5000)
  void anyTextIsRefusedOrKeepsItsValueWhenRespelt(
      @ForAll
          @StringLength(max = 14)
          @Chars({'0', '1', '2', '9', ',', '.', ' ', '\'', '-', '+', 'e'})
          String typed) {
    try {
      BigDecimal number = TypedNumber.read(typed);
      assertThat(TypedNumber.read(number.toPlainString())).isEqualByComparingTo(number);
    } catch (Unreadable e) {
      assertThat(e.reason().key()).isIn("notANumber", "ambiguousNumber", "tooManyDigits");
    }
  }

  @Property(seed = "11", tries = 5000)
  void theShortWayReadsABareNumberAsThePatternsDo(
      @ForAll @Chars({'0', '0', '1', '9', '9', '5', '.'}) @StringLength(max = 21) String typed) {
    BigDecimal bare = TypedNumber.bare(typed);
    assertThat(bare != null).isEqualTo(typed.length() <= 18 && typed.matches("\\d+(\\.\\d+)?"));
    if (bare != null) {
      assertThat(bare).isEqualTo(TypedNumber.inAnySpelling(typed));
    }
  }
}
