package org.ratedocket.persistence.filing;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Query;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.domain.filing.Draft;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Jdbc;
import org.ratedocket.persistence.storage.Sha256;
import org.ratedocket.persistence.storage.Sql;
import org.ratedocket.persistence.storage.StoredJson;

@ApplicationScoped
class StoredFilings implements Filings, PanacheRepositoryBase<FilingRow, UUID> {
  /** The condition of the index filing_filed. */
  private static final String FILED = "reference is not null and status <> 'WITHDRAWN'";

  private final Jdbc jdbc;

  StoredFilings(DataSource database) {
    this.jdbc = new Jdbc(database);
  }

  @Override
  public Optional<Filing> get(UUID id) {
    return findByIdOptional(id).map(FilingRow::toFiling);
  }

  @Override
  public Optional<Filing> lock(UUID id) {
    return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE).map(FilingRow::toFiling);
  }

  @Override
  public List<Filing> about(Subject subject) {
    return list(
            "organisation = ?1 and type = ?2 and periodStart = ?3",
            subject.organisation(),
            subject.type(),
            subject.period().start())
        .stream()
        .map(FilingRow::toFiling)
        .toList();
  }

  @Override
  public Optional<Filing> before(Subject subject) {
    return find(
            "organisation = ?1 and type = ?2 and periodStart < ?3 and reference is not null and status <> ?4"
                + " order by case when matter = ?5 then 0 else 1 end, periodStart desc, startedAt desc",
            subject.organisation(),
            subject.type(),
            subject.period().start(),
            Status.WITHDRAWN,
            subject.matter())
        .firstResultOptional()
        .map(FilingRow::toFiling);
  }

  @Override
  public Optional<String> fingerprint(UUID id, int revision) {
    // Not from the session, which would not show what was committed since it read the row.
    List<?> rows =
        Sql.query(
                getEntityManager(),
                """
     select concat_ws(' ', id, type, organisation, period_length, to_char(period_start, 'YYYY-MM-DD'),
       extract(epoch from started_at), status, revision, reference, to_json(matter), course,
                           json_build_array(analyst_id, analyst_name, late, extract(epoch from first_submitted_at),
                             extract(epoch from submitted_at), extract(epoch from decided_at), first_published,
                             to_char(conditions_until, 'YYYY-MM-DD')))
     from filing where id = ?1 and revision = ?2""",
                id,
                revision)
            .getResultList();
    return rows.stream().findFirst().map(row -> Sha256.of((String) row));
  }

  @Override
  public List<Filing> select(Selection selection, int most) {
    StringBuilder query =
        new StringBuilder(
            "from FilingRow f where (reference is not null or organisation = :draftsOf)");
    Map<String, Object> values =
        new HashMap<>(Map.of("draftsOf", requireNonNullElse(selection.draftsOf(), "")));
    BiConsumer<String, Optional<?>> where =
        (condition, value) ->
            value.ifPresent(
                given -> {
                  String name = "value" + values.size();
                  query.append(" and ").append(condition.replace("?", ":" + name));
                  values.put(name, given);
                });
    where.accept("organisation = ?", Optional.ofNullable(selection.organisation()));
    where.accept("type = ?", Optional.ofNullable(selection.type()));
    where.accept("status in ?", Optional.of(selection.statuses()).filter(any -> !any.isEmpty()));
    where.accept(
        "(f.startedAt, f.id) < (select a.startedAt, a.id from FilingRow a where a.id = ?)",
        Optional.ofNullable(selection.after()));
    return find(query + " order by f.startedAt desc, f.id desc", values)
        .range(0, most - 1)
        .list()
        .stream()
        .map(FilingRow::toFiling)
        .toList();
  }

  @Override
  public List<Filing> list(Listing listing, @Nullable UUID after, int skipped, int most) {
    return read(new OrderedSql(listing).rows(getEntityManager(), after, skipped, most));
  }

  @Override
  public int count(Listing listing, int most) {
    return ((Number) new ListingSql(listing).count(getEntityManager(), most).getSingleResult())
        .intValue();
  }

  @Override
  public Map<UUID, Integer> openRevisions() {
    return jdbc
        .list(
            row -> Map.entry(row.getObject(1, UUID.class), row.getInt(2)),
            "select id, revision from filing where status in ('SUBMITTED', 'IN_REVIEW', 'PROPOSED', 'RETURNED')")
        .stream()
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Override
  public List<Filing> submittedFor(String type, Period period) {
    return list(
            "type = ?1 and periodStart = ?2 and " + FILED + " order by startedAt desc, id desc",
            type,
            period.start())
        .stream()
        .map(FilingRow::toFiling)
        .toList();
  }

  @Override
  public List<Filing> among(Collection<UUID> ids) {
    return read(
        getEntityManager()
            .createNativeQuery(
                "select * from filing where id = any(cast(string_to_array(?1, ',') as uuid[]))",
                FilingRow.class)
            .setParameter(1, ids.stream().map(UUID::toString).collect(Collectors.joining(","))));
  }

  @Override
  public Set<Subject> filed(Collection<Subject> periods) {
    record Asked(String type, LocalDate start) {}
    List<Asked> asked =
        periods.stream()
            .map(subject -> new Asked(subject.type(), subject.period().start()))
            .distinct()
            .toList();
    List<String> organisations = periods.stream().map(Subject::organisation).distinct().toList();
    List<Object> values = new ArrayList<>();
    boolean one = organisations.size() == 1;
    if (one) {
      values.add(organisations.get(0));
    }
    values.add(asked.stream().map(Asked::type).toList());
    values.add(asked.stream().map(Asked::start).toList());
    // Where many companies are asked about, to read all of a period is quicker than to look for
    // each.
    String select =
        """
        select array(select organisation from filing where type = a.type and period_start = a.start and %s%s)
        from unnest(?::text[], ?::date[]) with ordinality a (type, start, place) order by place"""
            .formatted(FILED, one ? " and organisation = ?" : "");
    Iterator<String[]> found =
        jdbc.list(row -> (String[]) row.getArray(1).getArray(), select, values.toArray())
            .iterator();
    Map<Asked, Set<String>> filers = new HashMap<>();
    asked.forEach(period -> filers.put(period, new HashSet<>(Arrays.asList(found.next()))));
    return periods.stream()
        .filter(
            subject ->
                filers
                    .getOrDefault(new Asked(subject.type(), subject.period().start()), Set.of())
                    .contains(subject.organisation()))
        .collect(Collectors.toSet());
  }

  @Override
  public void save(Filing filing) {
    FilingRow row = findByIdOptional(filing.id()).orElseGet(FilingRow::new);
    row.set(filing);
    persistAndFlush(row);
  }

  @Override
  public Draft draft(UUID id) {
    return StoredJson.read(getEntityManager().find(DraftRow.class, id).document, Draft.class);
  }

  @Override
  public void saveDraft(UUID id, Draft draft) {
    DraftRow row =
        Optional.ofNullable(getEntityManager().find(DraftRow.class, id)).orElseGet(DraftRow::new);
    row.filing = id;
    row.document = StoredJson.write(draft);
    getEntityManager().persist(row);
  }

  @Override
  public int nextNumber(Year year) {
    Object number =
        getEntityManager()
            .createNativeQuery(
                """
                insert into reference_counter (year, last) values (?1, 1)
                on conflict (year) do update set last = reference_counter.last + 1
                returning last""")
            .setParameter(1, year.getValue())
            .getSingleResult();
    return ((Number) number).intValue();
  }

  private List<Filing> read(Query query) {
    List<?> rows = query.getResultList();
    // Left in the session, each would be checked for changes before every later query.
    rows.forEach(getEntityManager()::detach);
    return rows.stream().map(row -> ((FilingRow) row).toFiling()).toList();
  }
}
