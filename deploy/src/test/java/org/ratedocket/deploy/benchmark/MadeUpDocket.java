package org.ratedocket.deploy.benchmark;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ratedocket.deploy.e2e.Stack;
import org.ratedocket.deploy.e2e.api.Api;
import org.ratedocket.deploy.e2e.api.TestFiling;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;

/**
 * Fills the stack with copies of real filings: fifteen years of closed ones, and some still open.
 */
final class MadeUpDocket {
  /** Every company may file it, and the benchmark's users do. */
  static final String CLAIM = "si-postal-claim";

  private static final int OTHER_TYPES_EACH = 4;
  private static final int EVENTS_EACH = 10;
  private static final int BATCH = 500;
  private static final int YEARS = 15;

  /** As in StoredFilings. If the two part, the app refuses every copy as tampered with. */
  private static final String FINGERPRINTS =
      """
      select id::text, encode(sha256(convert_to(concat_ws(' ', id, type, organisation, period_length, to_char(period_start, 'YYYY-MM-DD'),
          extract(epoch from started_at), status, revision, reference, to_json(matter), course,
          json_build_array(analyst_id, analyst_name, late, extract(epoch from first_submitted_at), extract(epoch from submitted_at),
              extract(epoch from decided_at), first_published, to_char(conditions_until, 'YYYY-MM-DD'))), 'UTF8')), 'hex') as hash
      from filing where id = any('{%s}')""";

  private final Connection database;
  private final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
  private final List<Original> originals;
  private final Map<String, List<Integer>> enrolled = new TreeMap<>();
  private final Map<Integer, Integer> references = new HashMap<>();
  private final Set<String> live = new HashSet<>();
  private final Random random = new Random();

  MadeUpDocket(Connection database) throws SQLException {
    this.database = database;
    boolean first = count("organisation where id like 'load-%'") == 0;
    if (first) {
      // The demo has few open filings.
      List.of("draft", "submitted", "inReview", "questioned", "returned", "proposed")
          .forEach(TestFiling::claim);
    }
    originals = Original.all(database);
    List<String> types =
        originals.stream()
            .filter(one -> !one.isDetermination())
            .map(one -> one.type().id())
            .filter(id -> !id.equals(CLAIM))
            .distinct()
            .sorted()
            .toList();
    for (int company = 0; company < MadeUpPeople.COMPANIES; company++) {
      List<String> own = new ArrayList<>(List.of(CLAIM));
      for (int next = 0; next < OTHER_TYPES_EACH; next++) {
        own.add(types.get((company + next) % types.size()));
      }
      for (String type : own) {
        enrolled.computeIfAbsent(type, id -> new ArrayList<>()).add(company);
      }
      if (first) {
        Api.json(
            Api.send(
                DemoAccount.ADMIN,
                "PUT",
                "/organisations/" + MadeUpPeople.company(company),
                Map.of(
                    "name", MadeUpPeople.companyName(company), "filingTypes", own, "revision", 0)));
      }
    }
    run(
        database,
        "update enrolment set since = now() - interval '"
            + YEARS
            + " years' where organisation like 'load-%'");
  }

  int count(String from) throws SQLException {
    return ((Number) Original.rows(database, "select count(*) from " + from).get(0).get("count"))
        .intValue();
  }

  /** Nobody may use the app meanwhile. */
  void fillTo(int filings) throws SQLException {
    int stored = count("filing");
    if (stored >= filings) {
      return;
    }
    random.setSeed(stored);
    Original.rows(database, "select * from reference_counter")
        .forEach(row -> references.put((Integer) row.get("year"), (Integer) row.get("last")));
    Original.rows(
            database,
            "select concat_ws(' ', organisation, type, period_start) as subject from filing"
                + " where status in ('DRAFT', 'SUBMITTED', 'IN_REVIEW', 'PROPOSED', 'RETURNED')")
        .forEach(row -> live.add((String) row.get("subject")));
    List<FilingCopy> copies = IntStream.range(stored, filings).mapToObj(this::copy).toList();

    // They are built quicker at the end than kept up row by row.
    List<Map<String, Object>> indexes =
        Original.rows(
            database,
            "select indexname, indexdef from pg_indexes where indexname ~ '^(event|notice)_by_'");
    for (Map<String, Object> index : indexes) {
      run(database, "drop index " + index.get("indexname"));
    }
    IntStream.range(0, (copies.size() + BATCH - 1) / BATCH)
        .parallel()
        .forEach(
            batch ->
                write(copies.subList(batch * BATCH, Math.min(copies.size(), (batch + 1) * BATCH))));
    indexes.parallelStream()
        .forEach(index -> runAside("set maintenance_work_mem = '256MB'; " + index.get("indexdef")));

    for (Map.Entry<Integer, Integer> year : references.entrySet()) {
      run(
          database,
          "insert into reference_counter values (%d, %d) on conflict (year) do update set last = excluded.last"
              .formatted(year.getKey(), year.getValue()));
    }
    extendOneInFifty();
    // The new notices are dated behind the horizons, which real ones never are.
    run(database, "truncate notice_horizon, notice_left");
    run(database, "vacuum analyze");
  }

  /** Of a hundred, three are with the authority and one is in draft or returned. */
  private FilingCopy copy(int number) {
    int lot = random.nextInt(100);
    Original original =
        pick(
            lot < 3
                ? Status::isWithAuthority
                : lot < 4 ? Status::hasDraft : status -> !status.isLive());
    FilingType type = original.type();
    boolean open = original.status().isLive();
    Instant ended =
        now.minusSeconds(random.nextLong(Duration.ofDays(open ? 45 : YEARS * 365).toSeconds()));
    Instant began =
        ended.minusSeconds(Duration.ofDays(3 + random.nextInt(open ? 30 : 90)).toSeconds());
    List<Integer> companies = enrolled.getOrDefault(type.id(), enrolled.get(CLAIM));
    int company = companies.get(random.nextInt(companies.size()));
    LocalDate day = LocalDate.ofInstant(began, type.zone());
    Period period = type.previous(type.periodLength().containing(day));
    while (open
        && !original.hasMatter()
        && !live.add(MadeUpPeople.company(company) + " " + type.id() + " " + period.start())) {
      period = type.previous(period);
    }
    String reference =
        original.versions().isEmpty()
            ? null
            : String.format(
                Locale.ROOT,
                "RD-%d-%06d",
                day.getYear(),
                references.merge(day.getYear(), 1, Integer::sum));
    return new FilingCopy(
        original,
        new FilingCopy.Setting(
            company,
            period,
            original.hasMatter() ? "Made-up matter " + number : "",
            reference,
            began,
            ended),
        EVENTS_EACH,
        random);
  }

  private Original pick(Predicate<Status> wanted) {
    List<Original> those = originals.stream().filter(one -> wanted.test(one.status())).toList();
    double left = random.nextDouble(those.stream().mapToDouble(Original::frequency).sum());
    int at = 0;
    while (at + 1 < those.size() && left >= those.get(at).frequency()) {
      left -= those.get(at++).frequency();
    }
    return those.get(at);
  }

  private static void write(List<FilingCopy> copies) {
    try (Connection own = Stack.database()) {
      run(own, "set synchronous_commit = off");
      CopiedRows rows = new CopiedRows();
      copies.forEach(copy -> copy.writeFiling(rows));
      // Two batches would count their decisions in different orders, and deadlock.
      synchronized (MadeUpDocket.class) {
        rows.write(own);
      }
      Map<Object, Object> fingerprints = new HashMap<>();
      Original.rows(
              own,
              FINGERPRINTS.formatted(
                  copies.stream().map(FilingCopy::id).collect(Collectors.joining(","))))
          .forEach(row -> fingerprints.put(row.get("id"), row.get("hash")));
      copies.forEach(copy -> copy.writeTheRest(rows, (String) fingerprints.get(copy.id())));
      rows.write(own);
    } catch (SQLException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private void extendOneInFifty() throws SQLException {
    run(
        database,
        """
        insert into extension
        select organisation, type, period_length, period_start, started_at::date, started_at::date + 30, 'Made up', 'made-up', 'Made-up analyst', started_at
        from filing where organisation like 'load-%' and abs(hashtext(id::text) % 50) = 0 on conflict do nothing""");
  }

  private static void runAside(String statement) {
    try (Connection own = Stack.database()) {
      run(own, statement);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void run(Connection database, String statement) throws SQLException {
    try (var sql = database.createStatement()) {
      sql.execute(statement);
    }
  }
}
