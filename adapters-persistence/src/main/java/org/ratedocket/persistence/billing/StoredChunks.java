package org.ratedocket.persistence.billing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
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
        packed(StoredJson.write(flights)));
  }

  @Override
  public void addHeld(UUID run, UUID heldIn) {
    sql.change(
        """
        insert into billing_chunk (run, flights)
        select ?, convert_to('[' || string_agg(given, ',' order by number) || ']', 'UTF8')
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
            row -> List.of(StoredJson.read(unpacked(row.getBytes(1)), FlightRow[].class)),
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

  /**
   * A tenth of the bytes, each of which PostgreSQL would log when written, deleted and vacuumed.
   */
  private static byte[] packed(String json) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater quick = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(bytes, quick, 1 << 16)) {
      out.write(json.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      quick.end();
    }
    return bytes.toByteArray();
  }

  /** Chunks of held flights are made by the database, which does not pack them. */
  private static String unpacked(byte[] stored) {
    InputStream bytes = new ByteArrayInputStream(stored);
    try (InputStream in = stored[0] == '[' ? bytes : new InflaterInputStream(bytes)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
