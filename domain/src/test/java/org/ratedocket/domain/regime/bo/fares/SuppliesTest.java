package org.ratedocket.domain.regime.bo.fares;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.domain.calendar.WorkingDays;
import org.ratedocket.domain.filing.Circumstances;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Invoiced;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.regime.Case;

/** What a Bolivian filing takes from the authority's calendar and from its own record. */
class SuppliesTest {
  private static final LocalDate FIRST_FILED = LocalDate.of(2025, 6, 2);

  private record Request(WorkingDays workingDays) implements Circumstances {
    @Override
    public Period period() {
      return Period.Length.MONTH.containing(FIRST_FILED);
    }

    @Override
    public String author() {
      return "airline";
    }

    @Override
    public String matter() {
      return "Sucre–Oruro";
    }

    @Override
    public Entries entered() {
      return Entries.NONE;
    }

    @Override
    public LocalDate filedOn() {
      return FIRST_FILED;
    }

    @Override
    public Optional<LocalDate> commentsOpenedOn() {
      return Optional.empty();
    }

    @Override
    public List<Precedent> own(String type) {
      return List.of();
    }

    @Override
    public Optional<Invoiced> invoice(String number, Set<String> flights) {
      return Optional.empty();
    }

    @Override
    public List<Precedent> approvedForPeriod() {
      return List.of();
    }
  }

  /** Nationally, Corpus Christi on 19 June is the one weekday off within these 30 days. */
  @ParameterizedTest
  @CsvSource({
    "2025-06-19, 2025-07-15",
    "2025-06-19 2025-06-24, 2025-07-16",
    "2025-12-25, 2025-07-14"
  })
  void theTimeToDecideFollowsTheAuthoritysCalendar(String closed, LocalDate due) {
    FilingType review =
        Procedures.TYPES.stream()
            .filter(type -> type.id().equals("bo-review-request"))
            .findFirst()
            .orElseThrow();
    Request request =
        new Request(
            WorkingDays.except(Stream.of(closed.split(" ", -1)).map(LocalDate::parse).toList()));
    Entries entries = review.asked(Case.example("bo-extraordinary-review").entries());
    for (Supply supply : review.feeds().supplies()) {
      entries = entries.with(supply.source().apply(request).entries());
    }

    assertThat(
            review.calculator().calculate(entries).results().find(ExtraordinaryReview.DECISION_DUE))
        .contains(due);
  }
}
