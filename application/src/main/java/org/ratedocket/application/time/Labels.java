package org.ratedocket.application.time;

import java.util.function.Supplier;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Texts;

/** This package's messages. */
final class Labels {
  static final Texts TIME = Texts.beside(Labels.class);

  private Labels() {}

  static Declined declined(Declined.Ground ground, String key, Object... arguments) {
    return new Declined(ground, TIME.text(key, arguments));
  }

  /** Refuses at that place what is not a value of the kind. */
  static <T> T read(String place, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Unreadable unreadable) {
      throw new Refusal(Place.of(place), unreadable.reason());
    }
  }
}
