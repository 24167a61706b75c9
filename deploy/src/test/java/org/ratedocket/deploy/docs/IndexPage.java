package org.ratedocket.deploy.docs;

import static org.ratedocket.application.wording.Wording.ENGLISH;
import static org.ratedocket.deploy.docs.Markdown.code;
import static org.ratedocket.deploy.docs.Markdown.link;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;

/** Every regime, with its calculators and what is filed under it. */
final class IndexPage {
  /** Dates follow from a filing's period, so they are shown for the first from this day. */
  private static final LocalDate SAMPLE = LocalDate.of(2025, 1, 1);

  private IndexPage() {}

  static String of(List<Regime> regimes) {
    Markdown page =
        new Markdown()
            .heading(1, "Calculators and filing types")
            .block(
                """
                A request is `{"calculator": ID, "inputs": {...}}`. Each calculator's page gives the names of its inputs and results.
                A table is a list of rows, and a row is an object. Dates are written `2024-06-30`, months `2024-06`, quarters `2024Q2`
                and years `2024`. A percentage is given in percent: 9 for 9 %. An input that is not required may still be needed by
                the case at hand, and a refusal then names it. The [readings register](../readings.md) says how we read doubtful passages.
                """);
    for (Regime regime : regimes) {
      page.heading(2, title(regime))
          .block(ENGLISH.say(regime.title().part("help")))
          .table(
              "Calculator|Id|Purpose",
              regime.calculators().stream()
                  .map(each -> List.of(pageOf(each), code(each.id()), ENGLISH.say(each.purpose()))))
          .table(
              "Filing type|Id|Calculator|Filed by|Dates|Must attach|Stages|Ends",
              regime.filingTypes().stream().map(IndexPage::row));
    }
    return page.heading(2, "Every regime")
        .table(
            "Filing type|Id|Purpose",
            Stream.of(
                List.of(
                    ENGLISH.say(Appeal.TYPE.title()),
                    code(Appeal.ID),
                    ENGLISH.say(Appeal.TYPE.title().part("help")))))
        .toString();
  }

  static String title(Regime regime) {
    return ENGLISH.country(regime.country()) + ": " + ENGLISH.say(regime.title());
  }

  private static String pageOf(Calculator calculator) {
    return link(ENGLISH.say(calculator.title()), calculator.id() + ".md");
  }

  private static List<String> row(FilingType type) {
    return List.of(
        ENGLISH.say(type.title()),
        code(type.id()),
        pageOf(type.calculator()),
        author(type),
        dates(type),
        type.evidence().stream()
            .map(each -> cited(each.label(), each.citation()))
            .collect(Collectors.joining("<br>")),
        type.procedure().stages().stream()
            .map(stage -> cited(stage.label(), stage.citation()))
            .collect(Collectors.joining("<br>")),
        type.ending() == FilingType.Ending.NOTED ? "Noted" : "Approved or rejected");
  }

  private static String dates(FilingType type) {
    Period period = type.next(type.periodLength().containing(SAMPLE).plus(-1));
    String dates =
        Stream.concat(Stream.ofNullable(type.deadline()), type.milestones().stream())
            .map(
                date ->
                    cited(date.label(), date.citation())
                        + ": "
                        + ENGLISH.say(date.day().apply(period)))
            .collect(Collectors.joining("<br>"));
    return dates.isEmpty()
        ? "No deadline"
        : "For %s, in %s time:<br>%s".formatted(ENGLISH.say(period.shown()), type.zone(), dates)
            + (type.schedule().cycle() == null
                ? ""
                : "<br>The next is for " + ENGLISH.say(type.next(period).shown()));
  }

  private static String author(FilingType type) {
    Text matter = type.procedure().matter();
    return (type.procedure().byAuthority() ? "The authority" : "A company")
        + (matter == null ? "" : ", one for each " + ENGLISH.say(matter).toLowerCase(Locale.ROOT));
  }

  private static String cited(Text label, Citation citation) {
    return ENGLISH.say(label) + " (" + ENGLISH.say(citation.text()) + ")";
  }
}
