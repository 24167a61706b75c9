package org.ratedocket.domain.filing;

import java.util.Map;
import org.ratedocket.domain.figure.Place;

/**
 * One change to the inputs. An adjustment has one or more.
 *
 * @param place rows are numbered as the company filed them, and added rows follow on in the order
 *     in which they were added; for adding one, the table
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

  public static Amendment set(Place place, String value) {
    return new Amendment(Kind.SET, place, value, Map.of());
  }

  public static Amendment removeRow(String table, int row) {
    return new Amendment(Kind.REMOVE_ROW, new Place(table, row, null), "", Map.of());
  }

  public static Amendment addRow(String table, Map<String, String> cells) {
    return new Amendment(Kind.ADD_ROW, Place.of(table), "", cells);
  }
}
