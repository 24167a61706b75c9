package org.ratedocket.domain.billing;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.SourceCell;

/**
 * Where the values of a run stand in its file.
 *
 * @param columns the number of each column that was found, by its name
 */
public record FileLayout(String file, @Nullable String sheet, Map<String, Integer> columns) {
  /** A corrected flight's values no longer come from the file. */
  @Nullable SourceCell cell(FlightRow flight, String name) {
    Integer column = columns.get(name);
    return column == null || flight.corrected()
        ? null
        : new SourceCell(file, sheet, flight.number(), column);
  }
}
