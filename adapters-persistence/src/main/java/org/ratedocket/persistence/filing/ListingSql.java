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
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.ratedocket.application.filing.Listing;
import org.ratedocket.application.filing.Search;
import org.ratedocket.application.filing.Sight;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.persistence.storage.Sql;

/**
 * One query over the filings of a listing, as {@code f}. Every value but a status is bound, never
 * spelt.
 */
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

  Query filings(EntityManager database, String sql) {
    planAnew(database);
    Query query = database.createNativeQuery(sql, FilingRow.class);
    for (int at = 0; at < values.size(); at++) {
      query.setParameter(at + 1, values.get(at));
    }
    return query;
  }

  Query query(EntityManager database, String sql) {
    planAnew(database);
    return Sql.query(database, sql, values.toArray());
  }

  /** Ends in a condition, to which more can be added with "and". */
  String from() {
    return "from filing f where " + conditions(visible());
  }

  Query count(EntityManager database, int most) {
    String found =
        parts().stream()
            .map(part -> "select 1 from filing f where " + conditions(part))
            .collect(Collectors.joining(" union all "));
    return query(database, "select count(*) from (%s limit %s) found".formatted(found, bind(most)));
  }

  /** Among everyone's filings, the plan for a common word or status is ruinous for a rare one. */
  private void planAnew(EntityManager database) {
    if (listing.sight().oversees()) {
      Sql.query(database, "select set_config('plan_cache_mode', 'force_custom_plan', true)")
          .getSingleResult();
    }
  }

  String conditions(String visible) {
    Search search = listing.search();
    StringJoiner all = new StringJoiner(" and ").add(visible);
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
      return is(seen, wanted);
    }
    // An index knows only the stored status, so that narrows the search first.
    Set<Status> stored = EnumSet.copyOf(wanted);
    if (wanted.contains(Status.IN_REVIEW)) {
      stored.addAll(List.of(Status.PROPOSED, Status.SUBMITTED, Status.RETURNED));
    }
    return is("f.status", stored) + " and " + implied(is(seen, wanted));
  }

  /** Spelt, so that open and closed filings each have a plan of their own. */
  private static String is(String status, Set<Status> among) {
    return among.stream()
        .sorted()
        .map(Status::name)
        .collect(Collectors.joining("', '", status + " in ('", "')"));
  }

  /**
   * For a condition that nearly follows from the others. The planner would take it for independent,
   * expect one row, and sort hundreds.
   */
  private static String implied(String condition) {
    return "coalesce(" + condition + ", false)";
  }

  static List<String> names(Collection<Status> statuses) {
    return statuses.stream().map(Status::name).toList();
  }

  /**
   * A company's own filings and the published ones are each in an index's order, but not the two
   * together.
   */
  List<String> parts() {
    Sight sight = listing.sight();
    boolean apart =
        !sight.oversees()
            && !sight.authorityDrafts()
            && !Subject.AUTHORITY.equals(sight.organisation());
    return apart ? alternatives() : List.of(visible());
  }

  String visible() {
    return "(" + String.join(" or ", alternatives()) + ")";
  }

  private List<String> alternatives() {
    Sight sight = listing.sight();
    String own = sight.organisation();
    List<String> any = new ArrayList<>();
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
              + " and "
              + implied("f.first_published is not null and " + among("f.type", sight.published())));
    }
    return any.isEmpty() ? List.of("false") : any;
  }

  /** As the caller sees it, or a filter or an order would tell of a proposal. */
  String status() {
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

  private String among(String column, Collection<String> codes) {
    return column + " = any(" + array(codes) + ")";
  }

  /** No id or status holds a comma. */
  String array(Collection<String> codes) {
    return "string_to_array(" + bind(String.join(",", codes)) + ", ',')";
  }
}
