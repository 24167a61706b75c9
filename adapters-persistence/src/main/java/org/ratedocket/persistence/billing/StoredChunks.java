package org.ratedocket.persistence.billing;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.ratedocket.application.billing.Chunks;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.StoredJson;

@Singleton
class StoredChunks implements Chunks {
  private final Jdbc sql;

  StoredChunks(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public void add(UUID run, int part, List<FlightRow> flights) {
    sql.change(
        "insert into billing_chunk (run, part, flights) values (?, ?, ?) on conflict do nothing",
        run,
        part,
        StoredJson.write(flights));
  }

  @Override
  public void addHeld(UUID run, UUID heldIn) {
    sql.change(
        """
        insert into billing_chunk (run, flights)
        select ?, '[' || string_agg(given, ',' order by number) || ']'
        from (select number, given, (row_number() over (order by number) - 1) / ? as chunk
              from billing_flight where run = ? and state = 'held') held
        group by chunk order by chunk""",
        run,
        SIZE,
        heldIn);
  }

  @Override
  public List<Long> of(UUID run) {
    return sql.list(
        row -> row.getLong(1), "select id from billing_chunk where run = ? order by id", run);
  }

  @Override
  public List<FlightRow> flights(long chunk) {
    return sql
        .list(
            row -> List.of(StoredJson.read(row.getString(1), FlightRow[].class)),
            "select flights from billing_chunk where id = ?",
            chunk)
        .stream()
        .findFirst()
        .orElse(List.of());
  }

  @Override
  public boolean remove(long chunk) {
    return sql.change("delete from billing_chunk where id = ?", chunk) > 0;
  }

  @Override
  public void removeAll(UUID run) {
    sql.change("delete from billing_chunk where run = ?", run);
  }
}
