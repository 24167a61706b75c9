package org.ratedocket.persistence.filing;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.LocalDate;
import java.time.Year;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Filings;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.domain.filing.Draft;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Sha256;
import org.ratedocket.persistence.storage.Sql;
import org.ratedocket.persistence.storage.StoredJson;

@ApplicationScoped
class StoredFilings implements Filings, PanacheRepositoryBase<FilingRow, UUID> {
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
    List<?> rows =
        new ListingSql(listing)
            .rows(getEntityManager(), after)
            .setFirstResult(skipped)
            .setMaxResults(most)
            .getResultList();
    // Left in the session, each would be checked for changes before every later query.
    rows.forEach(getEntityManager()::detach);
    return rows.stream().map(row -> ((FilingRow) row).toFiling()).toList();
  }

  @Override
  public int count(Listing listing) {
    ListingSql sql = new ListingSql(listing);
    return ((Number)
            sql.query(getEntityManager(), "select count(*) " + sql.from()).getSingleResult())
        .intValue();
  }

  @Override
  public List<Filing> among(Collection<UUID> ids) {
    return list("id in ?1", ids).stream().map(FilingRow::toFiling).toList();
  }

  @Override
  public Set<Subject> filed(String type, @Nullable String organisation, Period from) {
    return getEntityManager()
        .createQuery(
            "select distinct organisation, periodLength, periodStart from FilingRow where type = ?1 and periodStart >= ?2"
                + " and reference is not null and status <> ?3 and (?4 = '' or organisation = ?4)",
            Object[].class)
        .setParameter(1, type)
        .setParameter(2, from.start())
        .setParameter(3, Status.WITHDRAWN)
        .setParameter(4, requireNonNullElse(organisation, ""))
        .getResultList()
        .stream()
        .map(
            row ->
                new Subject(
                    type, (String) row[0], new Period((Period.Length) row[1], (LocalDate) row[2])))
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
}
