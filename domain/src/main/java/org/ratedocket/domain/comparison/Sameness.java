package org.ratedocket.domain.comparison;

import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Unreadable;

/** Whether two texts give a field the same value. */
public final class Sameness {
  private Sameness() {}

  /** 12.5 is the same as 12.50. Nothing is the same as nothing, and never as zero. */
  public static boolean same(Field<?> field, String one, String other) {
    return one.equals(other) || spelt(field, one).equals(spelt(field, other));
  }

  /** The same for texts of equal value; as it is if it cannot be read. */
  public static <T> String spelt(Field<T> field, String text) {
    try {
      return text.isBlank() ? "" : field.kind().write(field.kind().read(text.strip()));
    } catch (Unreadable e) {
      return text;
    }
  }
}
