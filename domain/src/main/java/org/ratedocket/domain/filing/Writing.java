package org.ratedocket.domain.filing;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.text.Text;

/**
 * What every paper has.
 *
 * @param version of the filing when it was written
 */
public record Writing(
    UUID id, int version, String text, List<Attachment> files, Person by, Instant at) {
  private static final int LONGEST = 20_000;

  /** Typed text with its lines, and without what cannot be stored or printed. */
  public static String tidy(String typed) {
    return typed.replace("\r\n", "\n").replaceAll("[\\p{Cc}\\p{Cs}&&[^\n\t]]", " ").strip();
  }

  /** The tidied text, with a fault if it is empty or too long. */
  public static String required(String typed, Place place, Text ifEmpty, Faults faults) {
    String text = optional(typed, place, faults);
    if (text.isEmpty()) {
      faults.add(place, ifEmpty);
    }
    return text;
  }

  static String optional(String typed, Place place, Faults faults) {
    String text = tidy(typed);
    if (text.length() > LONGEST) {
      faults.add(place, Labels.FILING.text("textTooLong", LONGEST, text.length()));
    }
    return text;
  }
}
