package org.ratedocket.persistence.filing;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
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
    return Sql.query(database, sql, values.toArray());
  }

  Query rows(EntityManager database, @Nullable UUID after) {
    Search.Order order = listing.search().order();
    List<String> keys = new ArrayList<>(List.of(key(order.key()), "f.id"));
    if (order.key() == Search.Key.PERIOD) {
      // A period can be filed again, and then the later filing counts as the later one.
      keys.add(1, "f.started_at");
    }
    String key = String.join(", ", keys);
    String direction = order.descending() ? " desc" : "";
    String sql = "select f.* " + from();
    if (after != null) {
      // The inner f hides the outer one, so the same words give the key of the last filing.
      sql +=
          " and (%s) %s (select %s from filing f where f.id = %s)"
              .formatted(key, order.descending() ? "<" : ">", key, bind(after));
    }
    Query query =
        database.createNativeQuery(
            sql + " order by " + String.join(direction + ", ", keys) + direction, FilingRow.class);
    for (int at = 0; at < values.size(); at++) {
      query.setParameter(at + 1, values.get(at));
    }
    return query;
  }

  /** Ends in a condition, to which more can be added with "and". */
  String from() {
    Search search = listing.search();
    StringJoiner all = new StringJoiner(" and ", "from filing f where ", "").add(visible());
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
    if (!search.statuses().isEmpty()) {
      all.add(among(status(), search.statuses().stream().map(Status::name).toList()));
    }
    listing.words().forEach(word -> all.add(holds(word)));
    return all.toString();
  }

  private String visible() {
    Sight sight = listing.sight();
    String own = sight.organisation();
    StringJoiner any = new StringJoiner(" or ", "(", ")").setEmptyValue("false");
    if (sight.company() && own != null) {
      any.add("f.organisation = " + bind(own));
    }
    if (sight.oversees()) {
      any.add(
          "f.reference is not null" + (own == null ? "" : " and f.organisation <> " + bind(own)));
    }
    if (sight.authorityDrafts()) {
      any.add(DETERMINATION);
    }
    if (!sight.published().isEmpty()) {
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
    return "(strpos(lower(concat_ws(' ', f.reference, f.matter, extract(year from f.period_start))), lower(%s)) > 0 or %s or %s)"
        .formatted(
            bind(word.text()),
            among("f.type", word.types()),
            among("f.organisation", word.organisations()));
  }

  /** Never null, which would compare with nothing. */
  private String key(Search.Key key) {
    return switch (key) {
      case STARTED -> "f.started_at";
      case SUBMITTED -> "coalesce(f.submitted_at, f.started_at)";
      case DECIDED -> "coalesce(f.decided_at, '-infinity')";
      case REFERENCE -> "coalesce(f.reference, '')";
      case COMPANY -> "(select lower(o.name) from organisation o where o.id = f.organisation)";
      case PERIOD -> "f.period_start";
      case TYPE -> position("f.type", listing.typesByTitle());
      case STATUS -> position(status(), Stream.of(Status.values()).map(Status::name).toList());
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
