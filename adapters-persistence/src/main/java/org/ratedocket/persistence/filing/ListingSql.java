package org.ratedocket.persistence.filing;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.filing.Sight;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Sql;

/** One query over the filings of a listing, as {@code f}. Every value is bound, never spelt. */
final class ListingSql {
  private static final String DETERMINATION = "f.organisation = '" + Subject.AUTHORITY + "'";

  /** As in the index filing_by_words. */
  private static final String WORDS =
      "lower(coalesce(f.reference, '') || ' ' || f.matter || ' ' || cast(extract(year from f.period_start) as text))";

  private final List<Object> values = new ArrayList<>();
  private final Listing listing;

  ListingSql(Listing listing) {
    this.listing = listing;
  }

  /** Gives the value's placeholder. */
  String bind(Object value) {
    values.add(value);
    return "?" + values.size();
  }

  Query query(EntityManager database, String sql) {
    planAnew(database);
    return Sql.query(database, sql, values.toArray());
  }

  Query rows(EntityManager database, @Nullable UUID after, int skipped, int most) {
    Search.Order order = listing.search().order();
    String direction = order.descending() ? " desc" : "";
    String table =
        order.key() == Search.Key.COMPANY
            ? "filing f join organisation o on o.id = f.organisation"
            : "filing f";
    String sql = "select f.* from " + table + " where " + conditions();
    if (after != null) {
      String key = String.join(", ", keys());
      // The inner f hides the outer one, so the same words give the key of the last filing.
      sql +=
          " and (%s) %s (select %s from %s where f.id = %s)"
              .formatted(key, order.descending() ? "<" : ">", key, table, bind(after));
    }
    boolean many = listing.sight().oversees() && listing.words().isEmpty();
    if (many && order.key() == Search.Key.TYPE) {
      sql = byGroup(sql, "f.type", listing.typesByTitle(), direction, skipped + most);
    } else if (many && order.key() == Search.Key.STATUS) {
      sql = byGroup(sql, status(), names(List.of(Status.values())), direction, skipped + most);
    } else {
      sql += " order by " + String.join(direction + ", ", keys()) + direction;
    }
    sql += " limit " + bind(most) + " offset " + bind(skipped);
    planAnew(database);
    Query query = database.createNativeQuery(sql, FilingRow.class);
    for (int at = 0; at < values.size(); at++) {
      query.setParameter(at + 1, values.get(at));
    }
    return query;
  }

  /** Ends in a condition, to which more can be added with "and". */
  String from() {
    return "from filing f where " + conditions();
  }

  /** No index has the order of the codes, but one has each code's filings in theirs. */
  private String byGroup(
      String select, String column, List<String> codes, String direction, int most) {
    return """
        select f.* from unnest(%1$s) with ordinality as k (code, place)
          cross join lateral (%2$s and %3$s = k.code order by f.id%4$s limit %5$s) f
        order by k.place%4$s, f.id%4$s"""
        .formatted(array(codes), select, column, direction, bind(most));
  }

  /** Among everyone's filings, the plan for a common word or status is ruinous for a rare one. */
  private void planAnew(EntityManager database) {
    if (listing.sight().oversees()) {
      Sql.query(database, "select set_config('plan_cache_mode', 'force_custom_plan', true)")
          .getSingleResult();
    }
  }

  private String conditions() {
    Search search = listing.search();
    StringJoiner all = new StringJoiner(" and ").add(visible());
    BiConsumer<String, Optional<?>> compare =
        (start, value) -> value.ifPresent(given -> all.add(start + bind(given)));
    Optional<Period> period = Optional.ofNullable(search.period());
    compare.accept("f.organisation = ", Optional.ofNullable(search.organisation()));
    compare.accept("f.type = ", Optional.ofNullable(search.type()));
    compare.accept("f.analyst_id = ", Optional.ofNullable(search.analyst()));
    compare.accept("coalesce(f.late, false) = ", Optional.ofNullable(search.late()));
    compare.accept("f.period_start >= ", period.map(Period::start));
    compare.accept("f.period_start < ", period.map(within -> within.plus(1).start()));
    compare.accept("f.conditions_until >= ", Optional.ofNullable(search.conditionsFrom()));
    if (!search.statuses().isEmpty() && search.statuses().size() < Status.values().length) {
      all.add(hasStatus(search.statuses()));
    }
    listing.words().forEach(word -> all.add(holds(word)));
    return all.toString();
  }

  private String hasStatus(Set<Status> wanted) {
    String seen = status();
    if (seen.equals("f.status")) {
      return among(seen, names(wanted));
    }
    // An index knows only the stored status, so that narrows the search first.
    Set<Status> stored = EnumSet.copyOf(wanted);
    if (wanted.contains(Status.IN_REVIEW)) {
      stored.addAll(List.of(Status.PROPOSED, Status.SUBMITTED, Status.RETURNED));
    }
    return among("f.status", names(stored)) + " and " + among(seen, names(wanted));
  }

  private static List<String> names(Collection<Status> statuses) {
    return statuses.stream().map(Status::name).toList();
  }

  private String visible() {
    Sight sight = listing.sight();
    String own = sight.organisation();
    StringJoiner any = new StringJoiner(" or ", "(", ")").setEmptyValue("false");
    // A part that the search rules out is left out, so that one plan serves every company.
    String sought = listing.search().organisation();
    boolean determinations = sought == null || sought.equals(Subject.AUTHORITY);
    if (sight.company() && own != null && (sought == null || sought.equals(own))) {
      any.add("f.organisation = " + bind(own));
    }
    if (sight.oversees()) {
      any.add(
          "f.reference is not null" + (own == null ? "" : " and f.organisation <> " + bind(own)));
    }
    if (sight.authorityDrafts()) {
      any.add(DETERMINATION);
    }
    if (determinations && !sight.published().isEmpty()) {
      any.add(
          DETERMINATION
              + " and f.first_published is not null and "
              + among("f.type", sight.published()));
    }
    return any.toString();
  }

  /** As the caller sees it, or a filter or an order would tell of a proposal. */
  private String status() {
    Sight sight = listing.sight();
    String own = sight.organisation();
    if (!sight.oversees()) {
      return "case when f.status = 'PROPOSED' or "
          + DETERMINATION
          + " and f.status in ('SUBMITTED', 'RETURNED') then 'IN_REVIEW' else f.status end";
    }
    return sight.company() && own != null
        ? "case when f.status = 'PROPOSED' and f.organisation = "
            + bind(own)
            + " then 'IN_REVIEW' else f.status end"
        : "f.status";
  }

  private String holds(Listing.Word word) {
    String pattern = "%" + word.text().replaceAll("[!%_]", "!$0") + "%";
    StringJoiner any = new StringJoiner(" or ", "(", ")");
    any.add(WORDS + " like lower(" + bind(pattern) + ") escape '!'");
    if (!word.types().isEmpty()) {
      any.add(among("f.type", word.types()));
    }
    if (!word.organisations().isEmpty()) {
      any.add(among("f.organisation", word.organisations()));
    }
    return any.toString();
  }

  private List<String> keys() {
    Search.Key key = listing.search().order().key();
    // A period can be filed again, and then the later filing counts as the later one.
    return key == Search.Key.PERIOD
        ? List.of(key(key), "f.started_at", "f.id")
        : List.of(key(key), "f.id");
  }

  /** Never null, which would compare with nothing. */
  private String key(Search.Key key) {
    return switch (key) {
      case STARTED -> "f.started_at";
      case SUBMITTED -> "coalesce(f.submitted_at, f.started_at)";
      case DECIDED -> "coalesce(f.decided_at, '-infinity')";
      case REFERENCE -> "coalesce(f.reference, '')";
      case COMPANY -> "lower(o.name)";
      case PERIOD -> "f.period_start";
      case TYPE -> position("f.type", listing.typesByTitle());
      case STATUS -> position(status(), names(List.of(Status.values())));
    };
  }

  private String among(String column, Collection<String> codes) {
    return column + " = any(" + array(codes) + ")";
  }

  private String position(String column, List<String> codes) {
    return "coalesce(array_position(" + array(codes) + ", " + column + "), 0)";
  }

  /** No id or status holds a comma. */
  private String array(Collection<String> codes) {
    return "string_to_array(" + bind(String.join(",", codes)) + ", ',')";
  }
}
