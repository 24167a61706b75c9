package org.ratedocket.persistence.filing;

import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.application.filing.Search;
import org.ratedocket.domain.filing.Status;

/** Reads one page of a listing in its order, by whichever way passes the fewest other filings. */
final class OrderedSql {
  private final Listing listing;
  private final ListingSql sql;

  OrderedSql(Listing listing) {
    this.listing = listing;
    this.sql = new ListingSql(listing);
  }

  Query rows(EntityManager database, @Nullable UUID after, int skipped, int most) {
    Search.Key key = listing.search().order().key();
    boolean many = listing.sight().oversees() && listing.words().isEmpty();

    String select;
    if (many && key == Search.Key.TYPE) {
      select =
          byGroup(from(sql.visible(), after), "f.type", listing.typesByTitle(), skipped + most);
    } else if (many && key == Search.Key.STATUS) {
      select =
          byGroup(
              from(sql.visible(), after),
              sql.status(),
              ListingSql.names(List.of(Status.values())),
              skipped + most);
    } else if (many && key != Search.Key.PERIOD && listing.search().period() != null) {
      select = filteredFirst(from(sql.visible(), after), skipped + most);
    } else if (key == Search.Key.COMPANY) {
      select = "select f.* " + from(sql.visible(), after) + order(keys());
    } else {
      select = merged(sql.parts(), after, skipped + most);
    }
    return sql.filings(
        database, select + " limit " + sql.bind(most) + " offset " + sql.bind(skipped));
  }

  private String merged(List<String> parts, @Nullable UUID after, int most) {
    if (parts.size() == 1) {
      return "select f.* " + from(parts.get(0), after) + order(keys());
    }
    return parts.stream()
        .map(
            part ->
                "(select f.* "
                    + from(part, after)
                    + order(keys())
                    + " limit "
                    + sql.bind(most)
                    + ")")
        .collect(Collectors.joining(" union all ", "select f.* from (", ") f" + order(keys())));
  }

  /** The planner would walk the order's index, unaware that an old period lies at its far end. */
  private String filteredFirst(String from, int most) {
    return """
        with found as materialized (select %s as place, f.id %s)
        select f.* from (select * from found%s limit %s) found join filing f on f.id = found.id%3$s"""
        .formatted(keys().get(0), from, order(List.of("found.place", "found.id")), sql.bind(most));
  }

  /** No index has the order of the codes, but one has each code's filings in theirs. */
  private String byGroup(String from, String column, List<String> codes, int most) {
    return """
        select f.* from unnest(%s) with ordinality as k (code, place)
        cross join lateral (select f.* %s and %s = k.code%s limit %s) f%s"""
        .formatted(
            sql.array(codes),
            from,
            column,
            order(List.of("f.id")),
            sql.bind(most),
            order(List.of("k.place", "f.id")));
  }

  private String from(String visible, @Nullable UUID after) {
    Search.Order order = listing.search().order();
    String table =
        order.key() == Search.Key.COMPANY
            ? "filing f join organisation o on o.id = f.organisation"
            : "filing f";
    String from = "from " + table + " where " + sql.conditions(visible);
    if (after == null) {
      return from;
    }
    String key = String.join(", ", keys());
    // The inner f hides the outer one, so the same words give the key of the last filing.
    return from
        + " and (%s) %s (select %s from %s where f.id = %s)"
            .formatted(key, order.descending() ? "<" : ">", key, table, sql.bind(after));
  }

  private String order(List<String> keys) {
    String direction = listing.search().order().descending() ? " desc" : "";
    return " order by " + String.join(direction + ", ", keys) + direction;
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
      case STATUS -> position(sql.status(), ListingSql.names(List.of(Status.values())));
    };
  }

  private String position(String column, List<String> codes) {
    return "coalesce(array_position(" + sql.array(codes) + ", " + column + "), 0)";
  }
}
