package org.ratedocket.persistence.billing;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.application.billing.BilledFlights;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.StoredJson;

@Singleton
class StoredBilledFlights implements BilledFlights {
  private static final String OF_DEBTOR = " from billing_flight where run = ? and debtor = ?";

  private final Jdbc sql;

  StoredBilledFlights(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public int count(UUID run, String debtor) {
    return sql.list(row -> row.getInt(1), "select count(*)" + OF_DEBTOR, run, debtor).get(0);
  }

  @Override
  public List<BilledFlight> page(UUID run, String debtor, int skipped, int most) {
    return select(" order by number offset ? limit ?", run, debtor, skipped, most);
  }

  @Override
  public List<BilledFlight> after(UUID run, String debtor, int row, int most) {
    return select(" and number > ? order by number limit ?", run, debtor, row, most);
  }

  @Override
  public Optional<BilledFlight> atRow(UUID run, String debtor, int row) {
    return select(" and number = ?", run, debtor, row).stream().findFirst();
  }

  @Override
  public List<BilledFlight> find(UUID run, String debtor, Collection<String> references) {
    return select(" and reference = any (?) order by number", run, debtor, references);
  }

  private List<BilledFlight> select(String rest, Object... values) {
    return sql.list(
        row ->
            new BilledFlight(
                row.getInt("number"),
                row.getString("reference"),
                row.getObject("day", LocalDate.class),
                StoredJson.read(row.getString("given"), FlightRow.class).values(),
                row.getString("exemption"),
                List.of(StoredJson.read(row.getString("charges"), Charge[].class))),
        "select *" + OF_DEBTOR + rest,
        values);
  }
}
