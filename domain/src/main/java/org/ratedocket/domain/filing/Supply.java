package org.ratedocket.domain.filing;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.text.Text;

/** Inputs that a filing gets from its own record or from other filings, so nobody types them. */
public record Supply(List<Item> inputs, Function<Circumstances, Given> source) {
  /**
   * What a supply gives to one draft.
   *
   * @param origin where the values come from, or why there are none
   * @param restsOn the decision that must still be in force when the filing is approved
   */
  public record Given(Entries entries, Text origin, @Nullable Precedent restsOn) {
    public Given(Entries entries, Text origin) {
      this(entries, origin, null);
    }

    public static Given of(Field<?> field, Object value, Text origin) {
      return new Given(Entries.NONE.with(field.name(), Entry.typed(value.toString())), origin);
    }
  }

  public static Supply of(Function<Circumstances, Given> source, Item... inputs) {
    return new Supply(List.of(inputs), source);
  }

  /** A corrected version keeps the day of the first. */
  public static Supply filedOn(Field<LocalDate> day) {
    return of(known -> Given.of(day, known.filedOn(), Labels.FILING.text("origin.filedOn")), day);
  }

  public static Supply matter(Field<String> name) {
    return of(known -> Given.of(name, known.matter(), Labels.FILING.text("origin.matter")), name);
  }

  /** For a calculator that takes a range of periods, of which a filing covers one. */
  public static Supply period(Field<?> last) {
    return of(
        known -> Given.of(last, known.period().code(), Labels.FILING.text("origin.period")), last);
  }

  public List<String> names() {
    return inputs.stream().map(Item::name).toList();
  }
}
