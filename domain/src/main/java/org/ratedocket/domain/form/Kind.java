package org.ratedocket.domain.form;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.function.Function;

/** The sort of value a field holds, and how that value is read from and written as text. */
public sealed interface Kind<T> permits Amount, Choice, Calendar, Kind.Flag, Kind.Words, Kind.Code {
  /**
   * Reads a text that is not blank.
   *
   * @throws Unreadable with the cause in words
   */
  T read(String text);

  /** The one spelling that is stored and that programs see. */
  default String write(T value) {
    return String.valueOf(value);
  }

  /** The value as an argument of a message. */
  default Object shown(T value) {
    return requireNonNull(value);
  }

  /** Yes or no. */
  record Flag() implements Kind<Boolean> {
    @Override
    public Boolean read(String text) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "yes" -> true;
        case "false", "no" -> false;
        default -> throw new Unreadable(Labels.FORM.text("notAFlag", text));
      };
    }

    @Override
    public Object shown(Boolean value) {
      return Labels.FORM.text(value ? "yes" : "no");
    }
  }

  /** Free text: a name or an identifier, or as {@code prose} some paragraphs. */
  record Words(boolean prose) implements Kind<String> {
    public Words() {
      this(false);
    }

    @Override
    public String read(String text) {
      int longest = prose ? 20_000 : 2_000;
      if (text.length() > longest) {
        throw new Unreadable(Labels.FORM.text("tooLong", longest));
      }
      return text.replace("\r\n", "\n");
    }
  }

  /**
   * A regime's own notation, whose {@code toString} is what {@code reader} reads.
   *
   * @param words what people are shown of a value
   */
  record Code<T>(Function<String, T> reader, Function<T, Object> words) implements Kind<T> {
    public Code(Function<String, T> reader) {
      this(reader, value -> requireNonNull(value));
    }

    @Override
    public Object shown(T value) {
      return words.apply(value);
    }

    @Override
    public T read(String text) {
      return reader.apply(text);
    }
  }
}
