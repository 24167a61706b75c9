package org.ratedocket.persistence.billing;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.application.billing.RunFlights;
import org.ratedocket.application.billing.Subtotal;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.StoredJson;

@Singleton
class StoredRunFlights implements RunFlights {
  private final DataSource database;
  private final Jdbc sql;

  StoredRunFlights(DataSource database) {
    this.database = database;
    this.sql = new Jdbc(database);
  }

  @Override
  public Map<Key, Integer> taken(String regime, List<Key> keys) {

    // The limit keeps the plan a look-up for each key, whatever the statistics say of a table that
    // is filling.
    return sql
        .list(
            row ->
                Map.entry(
                    new Key(row.getString(1), row.getObject(2, LocalDate.class)), row.getInt(3)),
            """
        select wanted.reference, wanted.day, (select number from billing_run where id = found.run)
        from unnest(?::text[], ?::date[]) as wanted (reference, day),
          lateral (select run from billing_flight
                   where regime = ? and reference = wanted.reference and day = wanted.day and state <> 'held' limit 1) found""",
            keys.stream().map(Key::reference).toList(),
            keys.stream().map(Key::day).toList(),
            regime)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, same) -> first));
  }

  @Override
  public boolean add(Run run, List<RunFlight> flights, List<Subtotal> totals) {
    sql.hold("billing-flights/" + run.origin().regime());
    if (!FlightCopy.add(database, run, flights)) {
      return false;
    }
    new StoredTotals(sql).add(run.id(), totals);
    return true;
  }

  @Override
  public Optional<RunFlight> find(UUID run, int row) {
    return sql
        .list(
            StoredRunFlights::read,
            "select * from billing_flight where run = ? and number = ?",
            run,
            row)
        .stream()
        .findFirst();
  }

  @Override
  public List<RunFlight> after(UUID run, Filter filter, int row, int most) {
    StringBuilder query =
        new StringBuilder("select * from billing_flight where run = ? and number > ?");
    List<Object> values = new ArrayList<>(List.of(run, row));
    BiConsumer<String, @Nullable String> narrow =
        (condition, value) -> {
          if (value != null) {
            query.append(" and ").append(condition);
            values.add(value);
          }
        };
    RunFlight.State state = filter.state();
    narrow.accept("state = ?", state == null ? null : Codes.of(state));
    narrow.accept("debtor = ?", filter.debtor());
    narrow.accept("state = 'held' and ? = any (causes)", filter.cause());
    narrow.accept("reference = ?", filter.reference());
    values.add(most);
    return sql.list(StoredRunFlights::read, query + " order by number limit ?", values.toArray());
  }

  @Override
  public List<Cause> causes(UUID run, int most) {
    return sql.list(
        row -> new Cause(row.getString(1), row.getInt(2)),
        "select cause, count(*) from billing_flight, unnest(causes) cause where run = ? and state = 'held' group by 1 order by 2 desc, 1 limit ?",
        run,
        most);
  }

  @Override
  public List<Subtotal> totals(UUID run) {
    return new StoredTotals(sql).of(run);
  }

  @Override
  public Recount recount(UUID run) {
    return sql.list(
            row -> new Recount(row.getInt(1), row.getInt(2), row.getInt(3), row.getBigDecimal(4)),
            """
        select count(*) filter (where state = 'priced'), count(*) filter (where state = 'exempt'),
          count(*) filter (where state = 'held'), coalesce(sum(amount), 0)
        from billing_flight where run = ?""",
            run)
        .get(0);
  }

  @Override
  public void removeHeld(UUID run) {
    sql.change("delete from billing_flight where run = ? and state = 'held'", run);
  }

  @Override
  public void removeHeld(UUID run, int row) {
    sql.change(
        "delete from billing_flight where run = ? and number = ? and state = 'held'", run, row);
  }

  @Override
  public void removeAll(UUID run) {
    sql.change("delete from billing_flight where run = ?", run);
    new StoredTotals(sql).remove(run);
  }

  private static RunFlight read(ResultSet row) throws SQLException {
    return new RunFlight(
        StoredJson.read(row.getString("given"), FlightRow.class),
        Codes.find(RunFlight.State.class, row.getString("state")).orElseThrow(),
        row.getString("debtor"),
        row.getString("exemption"),
        List.of(StoredJson.read(row.getString("charges"), Charge[].class)),
        List.of((String[]) row.getArray("causes").getArray()),
        row.getInt("basis"));
  }
}
