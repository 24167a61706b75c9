package org.ratedocket.domain.billing;

import java.util.List;
import java.util.Map;

/**
 * A flight as it was given, right or wrong.
 *
 * @param number its row in the file
 * @param values by column; an empty cell is absent
 * @param flaws why cells of the file could not be read, in words
 * @param corrected whether a person has since given or confirmed its values
 */
public record FlightRow(
    int number, Map<String, String> values, List<String> flaws, boolean corrected) {
  /** Empty if it was not given. */
  public String text(String column) {
    return values.getOrDefault(column, "");
  }
}
