package org.ratedocket.domain.billing;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.PackedTable;
import org.ratedocket.domain.form.Table;

/** Flights column by column, so that a form reads a day or a weight that repeats only once. */
final class FlightTable extends AbstractList<Map<String, Entry>> implements PackedTable {
  private final FileLayout layout;
  private final List<FlightRow> flights;
  private final Map<String, Coded> columns = new HashMap<>();

  /** {@code ids} tell the flights apart, and stand in for their references. */
  FlightTable(Table table, FileLayout layout, List<FlightRow> flights, List<String> ids) {
    this.layout = layout;
    this.flights = flights;
    List<Coded> all = table.columns().stream().map(column -> new Coded(column.name())).toList();
    for (int row = 0; row < flights.size(); row++) {
      FlightRow flight = flights.get(row);
      for (Coded column : all) {
        String text =
            column.name.equals(FlightColumns.ID.name())
                ? ids.get(row)
                : column.name.equals(FlightColumns.OPERATOR.name())
                    ? FlightColumns.operator(flight)
                    : flight.text(column.name);
        column.set(row, text.strip());
      }
    }
    all.forEach(column -> columns.put(column.name, column));
  }

  @Override
  public Map<String, ? extends Texts> columns() {
    return columns;
  }

  @Override
  public boolean isUniqueBy(List<String> names) {
    Coded ids = columns.get(FlightColumns.ID.name());
    return ids != null && names.contains(ids.name) && ids.codeOf.size() == size();
  }

  @Override
  public Map<String, Entry> get(int row) {
    Map<String, Entry> entries = new HashMap<>();
    columns.forEach(
        (name, column) -> {
          if (column.code(row) != Texts.EMPTY) {
            entries.put(name, new Entry(column.text(row), column.cell(row)));
          }
        });
    return entries;
  }

  @Override
  public int size() {
    return flights.size();
  }

  private final class Coded implements Texts {
    private final String name;
    private final int[] codes = new int[flights.size()];
    private final List<String> texts = new ArrayList<>(List.of(""));
    private final Map<String, Integer> codeOf = new HashMap<>();

    Coded(String name) {
      this.name = name;
    }

    void set(int row, String text) {
      if (!text.isEmpty()) {
        Integer known = codeOf.putIfAbsent(text, texts.size());
        codes[row] = known == null ? texts.size() : known;
        if (known == null) {
          texts.add(text);
        }
      }
    }

    @Override
    public int code(int row) {
      return Math.min(codes[row], UNLISTED);
    }

    @Override
    public int codes() {
      return Math.min(texts.size(), UNLISTED);
    }

    @Override
    public String text(int row) {
      return texts.get(codes[row]);
    }

    @Override
    public @Nullable SourceCell cell(int row) {
      return layout.cell(flights.get(row), name);
    }
  }
}
