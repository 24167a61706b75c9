package org.ratedocket.domain.filing;

import java.util.Map;
import org.ratedocket.domain.figure.Place;

/**
 * What an adjustment does to the inputs.
 *
 * @param place rows are numbered as the company filed them
 * @param value for a field or a cell; empty to clear it
 * @param cells of a row that is added
 */
public record Amendment(Kind kind, Place place, String value, Map<String, String> cells) {
  /** The ways to adjust. */
  public enum Kind {
    SET,
    REMOVE_ROW,
    ADD_ROW
  }
}
