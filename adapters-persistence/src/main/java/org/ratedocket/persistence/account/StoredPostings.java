package org.ratedocket.persistence.account;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.account.Postings;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.Posting;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.Sha256;
import org.ratedocket.persistence.storage.StoredJson;

/** The text is hashed as it is stored: canonical JSON would turn its amounts into doubles. */
@Singleton
class StoredPostings implements Postings {
  private static final String SELECTED =
      """
      from posting, (select ?::text[] as debtors, ?::uuid as run, upper(?) as words) wanted
      where kind <> 'payment' and (debtors is null or debtor = any (debtors))
        and (wanted.run is null or posting.run = wanted.run) and (debtor = words or strpos(number, words) > 0)
      """;

  private final Jdbc sql;

  StoredPostings(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public void lock(String regime) {
    sql.hold("accounts/" + regime);
  }

  @Override
  public int next(String series) {
    return sql.list(
            row -> row.getInt(1),
            "select coalesce(max(place), 0) + 1 from posting where series = ?",
            series)
        .get(0);
  }

  @Override
  public String add(Posting posting) {
    String document = StoredJson.write(posting);
    String sha256 = Sha256.of(document);
    sql.change(
        "insert into posting (number, kind, regime, debtor, run, month, bank_reference, document, sha256) values (?, ?, ?, ?, ?::uuid, ?, ?, ?, ?)",
        posting.number(),
        posting instanceof Invoice invoice ? Codes.of(invoice.kind()) : "payment",
        posting.regime(),
        posting.debtor(),
        posting instanceof Invoice invoice ? invoice.run() : null,
        posting instanceof Invoice invoice ? invoice.month().toString() : null,
        posting instanceof Payment payment ? payment.bankReference() : null,
        document,
        sha256);
    return sha256;
  }

  @Override
  public Optional<Posting> find(String number) {
    return select("number = ?", number).stream().findFirst();
  }

  @Override
  public List<Posting> of(Collection<String> debtors) {
    return select("debtor = any (?)", debtors);
  }

  @Override
  public List<Sealed> of(String regime, String debtor) {
    return sql.list(
        StoredPostings::read,
        "select * from posting where debtor = ? and regime = ? order by serial",
        debtor,
        regime);
  }

  @Override
  public List<Invoice> ofMonth(String regime, YearMonth month) {
    return select("regime = ? and month = ?", regime, month.toString()).stream()
        .map(Invoice.class::cast)
        .toList();
  }

  @Override
  public void keep(Balance balance) {
    sql.change(
        "insert into account_balance (regime, debtor, document) values (?, ?, ?) on conflict (debtor, regime) do update set document = excluded.document",
        balance.regime(),
        balance.debtor().code(),
        StoredJson.write(balance));
  }

  @Override
  public List<Balance> balances(@Nullable Collection<String> debtors) {

    return debtors == null
        ? sql.list(
            StoredPostings::balance, "select document from account_balance order by regime, debtor")
        : sql.list(
            StoredPostings::balance,
            "select document from account_balance where debtor = any (?) order by regime, debtor",
            debtors);
  }

  @Override
  public List<Balance> balancesOf(String organisation) {
    return sql.list(
        StoredPostings::balance,
        "select b.document from operator o join account_balance b on b.debtor = o.code where o.organisation = ? order by regime, debtor",
        organisation);
  }

  @Override
  public Map<String, Reckoned> reckoned(String regime) {
    return sql
        .list(
            row -> Map.entry(row.getString(1), new Reckoned(row.getInt(2), row.getString(3))),
            "select debtor, reckoned_in, reckoned_rates from account_balance where regime = ? and reckoned_in is not null",
            regime)
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public void mark(String regime, String debtor, @Nullable Reckoned reckoned) {
    sql.change(
        "update account_balance set reckoned_in = ?::integer, reckoned_rates = ? where debtor = ? and regime = ?",
        reckoned == null ? null : Integer.valueOf(reckoned.year()),
        reckoned == null ? null : reckoned.rates(),
        debtor,
        regime);
  }

  @Override
  public List<Invoice> invoices(Selection selection, int skipped, int most) {
    return sql.list(
        row -> (Invoice) read(row).posting(),
        "select posting.* " + SELECTED + "order by serial desc offset ? limit ?",
        selection.debtors(),
        selection.run(),
        selection.words(),
        skipped,
        most);
  }

  @Override
  public int count(Selection selection) {
    return sql.list(
            row -> row.getInt(1),
            "select count(*) " + SELECTED,
            selection.debtors(),
            selection.run(),
            selection.words())
        .get(0);
  }

  @Override
  public List<Posting> withBankReference(String regime, String reference) {
    return select("regime = ? and bank_reference = ?", regime, reference);
  }

  private List<Posting> select(String condition, Object... values) {
    return sql.list(
        row -> read(row).posting(),
        "select * from posting where " + condition + " order by serial",
        values);
  }

  private static Balance balance(ResultSet row) throws SQLException {
    return StoredJson.read(row.getString(1), Balance.class);
  }

  private static Sealed read(ResultSet row) throws SQLException {
    String document = row.getString("document");
    if (!Sha256.of(document).equals(row.getString("sha256"))) {
      throw new Tampered(row.getString("number"));
    }
    Class<? extends Posting> type =
        row.getString("kind").equals("payment") ? Payment.class : Invoice.class;
    return new Sealed(StoredJson.read(document, type), row.getString("sha256"));
  }
}
