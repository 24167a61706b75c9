package org.ratedocket.application.whatif;

import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Unreadable;

/** A lever, and the value that it is supposed to have, which its kind can read. */
public record Change(Lever lever, String value) {
  /** Refuses a value that the lever cannot take, at the place that the lever's id names. */
  static Change read(Lever lever, String typed) {
    try {
      Object read = lever.kind().read(typed.strip());
      return new Change(
          lever, read instanceof Figure figure ? figure.value().toString() : typed.strip());
    } catch (Unreadable e) {
      throw new Refusal(
          Place.of(lever.id()), Levers.LABELS.text("faultOf", lever.label(), e.reason()));
    }
  }

  public Object shown() {
    return lever.shown(value);
  }
}
