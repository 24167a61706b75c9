package org.ratedocket.persistence.billing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ratedocket.application.billing.Subtotal;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.StoredJson;

/** A run's totals, with one row for each debtor: a chunk of flights touches most of its zones. */
record StoredTotals(Jdbc sql) {
  /** The caller holds the run's lock. */
  void add(UUID run, List<Subtotal> more) {
    Map<String, Map<String, Subtotal>> byDebtor = new TreeMap<>();
    Consumer<Subtotal> add =
        total ->
            byDebtor
                .computeIfAbsent(total.debtor(), debtor -> new HashMap<>())
                .merge(total.zone(), total, Subtotal::plus);
    more.forEach(add);
    read(
            "select subtotals from billing_total where run = ? and debtor = any (?)",
            run,
            byDebtor.keySet())
        .forEach(add);
    sql.change(
        """
        insert into billing_total (run, debtor, subtotals) select ?, * from unnest(?::text[], ?::text[])
        on conflict (run, debtor) do update set subtotals = excluded.subtotals""",
        run,
        byDebtor.keySet(),
        byDebtor.values().stream().map(zones -> StoredJson.write(zones.values())).toList());
  }

  /** By debtor and zone. */
  List<Subtotal> of(UUID run) {
    return read("select subtotals from billing_total where run = ?", run).stream()
        .sorted(Comparator.comparing(Subtotal::debtor).thenComparing(Subtotal::zone))
        .toList();
  }

  void remove(UUID run) {
    sql.change("delete from billing_total where run = ?", run);
  }

  private List<Subtotal> read(String query, Object... values) {
    return sql
        .list(row -> StoredJson.read(row.getString(1), Subtotal[].class), query, values)
        .stream()
        .flatMap(Stream::of)
        .toList();
  }
}
