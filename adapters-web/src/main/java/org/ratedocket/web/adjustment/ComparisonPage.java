package org.ratedocket.web.adjustment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.filing.Comparand;
import org.ratedocket.application.filing.Comparing;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/**
 * A comparison, ready to show.
 *
 * @param query what selects it, for the links to its long tables
 */
public record ComparisonPage(
    Card card, Comparing.Differences differences, Rational threshold, String query) {
  private static final int ROWS_AT_FIRST = 15;

  /** What became of an attachment. */
  public record File(String change, String purpose, Link before, Link after) {}

  /** A side, and whether its figures are claimed or allowed. */
  public record Described(String name, Link filing, String figures, Card card) {}

  public Beside beside() {
    return new Beside(hand(differences.from()), hand(differences.to()), threshold, null);
  }

  public List<Described> sides() {
    return Stream.of(differences.from(), differences.to())
        .map(
            side ->
                new Described(
                    hand(side).name(),
                    new Link(
                        Pages.word("versionOf", side.filing().title(), side.version().number()),
                        home(side)),
                    Pages.word(
                        side.allowance() != null
                            ? "figuresAdjusted"
                            : side.isAllowed() ? "figuresApproved" : "figuresClaimed"),
                    new Card(side.filing())))
        .toList();
  }

  public String largeMoves() {
    long count =
        Stream.concat(differences.inputs().moves(), differences.results().moves())
            .filter(move -> move.exceeds(threshold))
            .count();
    return Pages.word("largeMovesFound", count, threshold.decimal());
  }

  /** A result can then move although no input has. */
  public boolean isUnderOtherRules() {
    Report before = differences.from().report();
    Report after = differences.to().report();
    return before.revision() != after.revision() || !before.rules().equals(after.rules());
  }

  public List<Beside.Pair> results() {
    return beside().pairs(differences.results().values());
  }

  public List<Beside.Pair> fields() {
    return beside().pairs(differences.inputs().values());
  }

  public List<Beside.Sheet> resultTables() {
    return sheets("results", differences.results());
  }

  public List<Beside.Sheet> inputTables() {
    return sheets("inputs", differences.inputs());
  }

  public List<File> files() {
    return differences.files().stream()
        .map(
            change ->
                new File(
                    Pages.word("fileFate." + Codes.of(change.kind())),
                    Pages.say(
                        requireNonNull(change.after() == null ? change.before() : change.after())
                            .purposeIn(card.view().type())),
                    file(differences.from(), change.before()),
                    file(differences.to(), change.after())))
        .toList();
  }

  Beside.Sheet sheet(String part, Compared.Rows table, Window window) {
    return beside()
        .sheet(
            table,
            window,
            card.at("comparison/" + part + "/" + table.name()) + query,
            part.equals("inputs") ? ComparisonPage::numbered : Compared.Row::title);
  }

  private List<Beside.Sheet> sheets(String part, Compared compared) {
    return compared.tables().stream()
        .map(Compared.Rows::changedOnly)
        .filter(Compared.Rows::differs)
        .map(table -> sheet(part, table, Window.first(ROWS_AT_FIRST, table.rows().size())))
        .toList();
  }

  private static String numbered(Compared.Row row) {
    Integer before = row.before();
    Integer after = row.after();
    return before != null && after != null && !before.equals(after)
        ? Pages.word("rowRenumbered", after, before)
        : Pages.word("rowNumbered", requireNonNull(after == null ? before : after));
  }

  private Beside.Hand hand(Comparand side) {
    boolean acrossPeriods =
        !differences.from().filing().id().equals(differences.to().filing().id());
    String name =
        acrossPeriods
            ? Pages.word(
                side.isAllowed() ? "periodAllowed" : "periodClaimed",
                side.filing().period().shown())
            : side.allowance() != null
                ? Pages.word("sideAllowed")
                : Pages.word("versionNumber", side.version().number());
    return new Beside.Hand(name, home(side) + "/calculation");
  }

  private static String home(Comparand side) {
    return new Card(side.filing())
        .at(side.allowance() == null ? side.version().number() : "adjustments");
  }

  private static Link file(Comparand side, @Nullable Attachment file) {
    return file == null
        ? new Link("", null)
        : new Link(file.name(), Card.href(side.filing().id()) + "/files/" + file.id());
  }
}
