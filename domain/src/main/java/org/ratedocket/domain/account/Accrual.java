package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/**
 * The interest on a part of an invoice's charges, from its due date until it was paid or until now.
 */
public record Accrual(
    BigDecimal charges, LocalDate from, LocalDate until, List<Spell> spells, BigDecimal interest) {
  /** What a regime counts, and so for how long its rate is. */
  public enum Count {
    DAYS_AT_A_YEARLY_RATE,
    MONTHS_BEGUN
  }

  /** A stretch of time at one rate, which is in percent. */
  public record Spell(int length, Count count, BigDecimal rate) {
    public static Spell of(Figure length, Count count, Figure rate) {
      return new Spell(length.wholeValue(), count, rate.decimal());
    }

    public Text words() {
      return Texts.beside(Accrual.class).text("spell." + Codes.of(count), length, rate);
    }
  }

  public static Accrual of(
      Figure charges, LocalDate due, LocalDate paid, List<Spell> spells, Figure interest) {
    return new Accrual(
        charges.decimal().setScale(2),
        due.plusDays(1),
        paid,
        spells,
        interest.decimal().setScale(2));
  }
}
