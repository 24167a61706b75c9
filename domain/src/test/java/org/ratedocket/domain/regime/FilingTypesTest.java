package org.ratedocket.domain.regime;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Stage;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Codes;

/** The dates and stages that the law gives each filing type. */
class FilingTypesTest {
  private static final Instant NOW = Instant.parse("2026-12-21T09:00:00Z");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bo-easement-request    | 2026-08    |            |                       | decided | company, several
          bo-fare-indexation     | 2026-10    | 2026-10-31 |                       | decided | authority, several
          bo-operator-data       | 2025       | 2025-04-01 | 2025-07-01 2025-10-01 | noted   | company, several
          bo-promotion-notice    | 2025-03    |            |                       | noted   | company, several
          bo-review-request      | 2025-06    |            |                       | decided | company, several
          bo-tariff-study        | 2025       | 2025-07-01 | 2025-10-01            | decided | authority, several
          bq-unit-rate           | 2012       |            |                       | decided | company
          ca-pension-report      | 2027       | 2025-12-31 | 2026-12-31            | decided | authority
          ca-quarterly-rate      | 2024Q2     | 2024-03-31 | 2024-04-01            | decided | authority
          fr-arenh-request       | 2017-01-01 | 2016-11-17 | 2017-01-01            | decided | company, several
          fr-arenh-request       | 2017-07-01 | 2017-05-22 | 2017-07-01            | decided | company, several
          fr-gas-movement        | 2014-01    | 2013-12-12 | 2014-01-01            | decided | company
          fr-sara-budget         | 2025       | 2024-11-15 | 2024-11-30 2024-12-15 | noted   | company
          fr-sara-monthly-price  | 2024-03    | 2024-02-29 |                       | decided | company
          fr-tartam-declaration  | 2010       |            |                       | decided | company
          fr-tartam-derogation   | 2010       |            |                       | decided | company
          fr-telecom-claim       | 1999       |            |                       | decided | company
          nl-termination-tariffs | 2007       |            |                       | decided | company, several
          si-postal-claim        | 2024       | 2025-06-30 |                       | decided | company
          si-terminal-cost-base  | 2026       | 2025-12-31 | 2025-12-31            | decided | company
          us-loop-report         | 2014       | 2014-07-31 |                       | decided | company, several
          """)
  void hasItsDatesAndItsAuthor(
      String id, String code, LocalDate due, String milestones, String ending, String author) {
    FilingType type = type(id);
    Period period = type.period(code);

    assertThat(period.code()).isEqualTo(code);
    assertThat(type.dueOn(period)).isEqualTo(Optional.ofNullable(due));
    assertThat(
            type.milestones().stream()
                .map(each -> each.day().apply(period).toString())
                .collect(joining(" ")))
        .isEqualTo(requireNonNullElse(milestones, ""));
    assertThat(Codes.of(type.ending())).isEqualTo(ending);
    assertThat(type.procedure().byAuthority()).isEqualTo(author.startsWith("authority"));
    assertThat(type.procedure().matter() != null).isEqualTo(author.endsWith("several"));
  }

  @Test
  void onlyTheseHaveStages() {
    assertThat(
            types()
                .filter(type -> !type.procedure().stages().isEmpty())
                .map(
                    type ->
                        type.id()
                            + type.procedure().stages().stream()
                                .map(FilingTypesTest::told)
                                .toList()))
        .containsExactlyInAnyOrder(
            "bo-easement-request[Reports, Obligations, AppealEvidence 30]",
            "bo-operator-data[AppealEvidence 30]",
            "bo-tariff-study[AppealEvidence 30, Comments 15]",
            "bo-fare-indexation[AppealEvidence 30]",
            "bo-review-request[AppealEvidence 30, Assessment, DecisionTime 30]",
            "bo-promotion-notice[AppealEvidence 30]",
            "fr-sara-budget[Meeting]",
            "si-postal-claim[Assessment]");
  }

  @ParameterizedTest
  @CsvSource({
    "bo-operator-data, 2025, 2029, 2033",
    "bo-tariff-study, 2025, 2029, 2033",
    "bo-fare-indexation, 2026-10, 2027-04, 2027-10",
    "ca-pension-report, 2027, 2030, 2033",
    "ca-quarterly-rate, 2026Q4, 2027Q1, 2027Q2",
    "fr-arenh-request, 2027-01-01, 2027-07-01, 2028-01-01",
    "si-postal-claim, 2025, 2026, 2027"
  })
  void stepsOverPeriodsWithoutAFiling(String id, String previous, String due, String next) {
    FilingType type = type(id);
    Period period = type.nextDue(NOW);

    assertThat(Stream.of(type.previous(period), period, type.next(period)).map(Period::code))
        .containsExactly(previous, due, next);
  }

  @Test
  void aPeriodBetweenTwoFilingsLeadsToBoth() {
    FilingType study = type("bo-tariff-study");
    Period between = Period.Length.YEAR.read("1999");

    assertThat(study.previous(between).code()).isEqualTo("1997");
    assertThat(study.next(between).code()).isEqualTo("2001");
  }

  @ParameterizedTest
  @CsvSource({
    "bo-tariff-study, 2026",
    "bo-fare-indexation, 2026-05",
    "ca-pension-report, 2028",
    "fr-arenh-request, 2014-07-02",
    "fr-arenh-request, 2014"
  })
  void aPeriodWithoutAFilingIsRefused(String id, String code) {
    assertThatThrownBy(() -> type(id).period(code))
        .isInstanceOfSatisfying(Unreadable.class, e -> Audit.requireWorded(e.reason()));
  }

  @Test
  void nothingIsOwedAfterTheLawHasEnded() {
    FilingType request = type("fr-arenh-request");

    assertThat(request.isAfterRepeal(request.period("2025-07-01"))).isFalse();
    assertThat(request.isAfterRepeal(request.period("2026-01-01"))).isTrue();
  }

  @Test
  void mattersAndCitationsHaveTheirWords() {
    for (FilingType type : types().toList()) {
      Stream.ofNullable(type.procedure().matter()).forEach(Audit::requireWorded);
      Stream.of(
              type.procedure().stages().stream().map(Stage::citation),
              type.evidence().stream().map(FilingType.Evidence::citation),
              type.milestones().stream().map(FilingType.Milestone::citation),
              Stream.ofNullable(type.deadline()).map(FilingType.Milestone::citation))
          .flatMap(citations -> citations)
          .forEach(citation -> Audit.requireWorded(citation.text()));
    }
  }

  private static String told(Stage stage) {
    Audit.requireWorded(stage.label());
    return stage.getClass().getSimpleName() + stage.limit().map(days -> " " + days).orElse("");
  }

  static FilingType type(String id) {
    return types().filter(type -> type.id().equals(id)).findFirst().orElseThrow();
  }

  static Stream<FilingType> types() {
    return Case.regimes().stream().flatMap(regime -> regime.filingTypes().stream());
  }
}
