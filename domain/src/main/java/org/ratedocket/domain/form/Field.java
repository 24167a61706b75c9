package org.ratedocket.domain.form;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.law.Reading;
import org.ratedocket.domain.text.Text;

/**
 * One typed value: an input, a result, or a column of either.
 *
 * @param fallback what holds when nothing is given; never an amount
 * @param reading the reading for which this field chooses an alternative
 * @param addsUp whether, as a result, its sum over several filings means anything
 */
public record Field<T>(
    String name,
    Text label,
    Kind<T> kind,
    boolean required,
    @Nullable T fallback,
    @Nullable Reading reading,
    boolean addsUp)
    implements Item {

  public Field {
    if (kind instanceof Amount && fallback != null) {
      throw new IllegalArgumentException(name + ": a missing amount is never assumed");
    } else if (addsUp && !(kind instanceof Amount)) {
      throw new IllegalArgumentException(name + ": only an amount adds up");
    }
  }

  public Field(
      String name,
      Text label,
      Kind<T> kind,
      boolean required,
      @Nullable T fallback,
      @Nullable Reading reading) {
    this(name, label, kind, required, fallback, reading, false);
  }

  /** May be left out. Reading it with {@code get} then refuses, which makes it needed there. */
  public Field<T> optional() {
    return new Field<>(name, label, kind, false, fallback, reading, addsUp);
  }

  public Field<T> orElse(T value) {
    return new Field<>(name, label, kind, false, value, reading, addsUp);
  }

  /** For a name that means different things within one regime. */
  public Field<T> labelled(String key) {
    return new Field<>(
        name, new Text(label.bundle(), key, List.of()), kind, required, fallback, reading, addsUp);
  }

  /** Lets a request choose another reading than the one we adopt. */
  public Field<T> choosing(Reading between, T adopted) {
    return new Field<>(name, label, kind, false, adopted, between, addsUp);
  }

  /**
   * For a cost or a quantity, which a what-if totals over filings. A price or a ratio has only a
   * mean.
   */
  public Field<T> addingUp() {
    return new Field<>(name, label, kind, required, fallback, reading, true);
  }

  public Optional<Unit> unit() {
    return kind instanceof Amount amount ? Optional.of(amount.unit()) : Optional.empty();
  }

  /** The text in its one stored spelling, or as typed if it cannot be read. */
  public String tidy(String text) {
    try {
      T value = kind.read(text.strip());
      return kind instanceof Amount amount ? amount.respell(text.strip()) : kind.write(value);
    } catch (Unreadable e) {
      return text;
    }
  }

  /** The text as an argument of a message: its value, or itself if it cannot be read. */
  public Object shown(String text) {
    try {
      return kind.shown(kind.read(text.strip()));
    } catch (Unreadable e) {
      return text;
    }
  }
}
