package org.ratedocket.domain.billing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;

/**
 * A column of the file that holds a flight's rows of another table: semicolons part the rows, and
 * spaces the values, as in {@code ED 250 1; LF 410 1}.
 *
 * @param table its first column names the flight, and the values fill the others in order
 */
public record Detail(Field<String> column, Table table) {
  List<Map<String, Entry>> rows(String flight, Entry cell) {
    List<Field<?>> columns = table.columns();
    List<Map<String, Entry>> rows = new ArrayList<>();
    for (String part : cell.text().split(";", -1)) {
      if (!part.isBlank()) {
        Map<String, Entry> row = new HashMap<>();
        row.put(columns.get(0).name(), Entry.typed(flight));
        String[] values = part.strip().split("\\s+", columns.size() - 1);
        for (int at = 0; at < values.length; at++) {
          row.put(columns.get(at + 1).name(), new Entry(values[at], cell.cell()));
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
