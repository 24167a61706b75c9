package org.ratedocket.domain.regime.bo.fares;

import static java.util.Objects.requireNonNull;
import static org.ratedocket.domain.regime.bo.fares.AirFares.TERMS;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.ENDS_ON;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.OTHERS;
import static org.ratedocket.domain.regime.bo.fares.PromotionDays.STARTS_ON;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.domain.filing.Circumstances;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;

/** The airline's other notices, whose days count toward the yearly limit (article 25). */
final class EarlierPromotions {
  static final Supply SUPPLY = Supply.of(EarlierPromotions::give, OTHERS);

  private EarlierPromotions() {}

  private static Supply.Given give(Circumstances notice) {
    int first = year(notice.entered(), STARTS_ON).orElse(notice.period().start().getYear());
    int last = year(notice.entered(), ENDS_ON).orElse(first);
    List<Precedent> others =
        notice.own(Procedures.PROMOTION).stream()
            .filter(other -> counts(other.filing()))
            .filter(other -> year(other.entries(), STARTS_ON).orElseThrow() <= last)
            .filter(other -> year(other.entries(), ENDS_ON).orElseThrow() >= first)
            .sorted(Comparator.comparing(Precedent::reference))
            .toList();
    return new Supply.Given(
        Entries.NONE.with(OTHERS.name(), others.stream().map(EarlierPromotions::dates).toList()),
        others.isEmpty()
            ? TERMS.text("origin.noPromotions")
            : TERMS.text("origin.promotions", others.stream().map(Precedent::reference).toList()));
  }

  /** A promotion needs no approval, so it counts from the day of its notice. */
  private static boolean counts(Filing other) {
    return other.status().isLive()
        || (other.status() == Status.NOTED && other.caseFile().standing().isInForce());
  }

  private static Map<String, Entry> dates(Precedent other) {
    Map<String, Entry> row = new LinkedHashMap<>();
    for (Field<?> column : OTHERS.columns()) {
      row.put(
          column.name(),
          Entry.typed(requireNonNull(other.entries().fields().get(column.name())).text()));
    }
    return row;
  }

  private static Optional<Integer> year(Entries entries, Field<LocalDate> day) {
    return Draw.readable(entries.fields(), day).map(LocalDate::getYear);
  }
}
