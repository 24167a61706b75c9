package org.ratedocket.web.adjustment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.adjustment.InputWords;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.filing.AdjustedView;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.Calculation;

/** All that the page of claimed against allowed shows. */
public record AllowancePage(AdjustedView view, Compared results, @Nullable Cascade cascade) {
  private static final int ROWS_AT_FIRST = 24;
  private static final int MOST_CELLS_OFFERED = 300;

  /** One section of the form. */
  public record Inputs(
      String title, Beside beside, List<Beside.Pair> fields, List<Beside.Sheet> tables) {}

  /** An adjustment that no longer counts, and why. */
  public record Lapsed(
      Writing writing, List<String> changes, Paper.@Nullable Retraction retraction) {}

  static AllowancePage of(AdjustedView view, @Nullable String result) {
    return new AllowancePage(
        view,
        Compared.results(view.version().report(), view.allowance().report()),
        view.waterfall(result)
            .map(waterfall -> new Cascade(waterfall, view.allowance()))
            .orElse(null));
  }

  public String href() {
    return AdjustmentPages.href(view);
  }

  public List<Allowance.Adjustment> adjustments() {
    return view.allowance().adjustments();
  }

  /** What the figures on the page amount to. */
  public String standing() {
    Status status = view.filing().filing().status();
    if (view.decisionSha256() != null) {
      return Pages.word("allowanceSealed", view.version().number());
    } else if (adjustments().isEmpty()) {
      return Pages.word(
          view.filing().allows(Action.ADJUST) ? "noAdjustmentYet" : "noAdjustments",
          view.version().number());
    }
    return Pages.word(
        status.isWithAuthority() ? "allowanceWorking" : "allowanceVoid", view.version().number());
  }

  public Beside beside() {
    return new Beside(
        new Beside.Hand(
            Pages.word("sideClaimed"),
            new Card(view.filing()).at(view.version().number()) + "/calculation"),
        new Beside.Hand(Pages.word("sideAllowed"), href() + "/calculation"),
        null,
        href());
  }

  public List<Beside.Pair> values() {
    return beside().pairs(results.values());
  }

  public List<Beside.Sheet> tables() {
    return results.tables().stream()
        .filter(table -> !table.rows().isEmpty())
        .map(table -> table(table, Window.first(ROWS_AT_FIRST, table.rows().size())))
        .toList();
  }

  Beside.Sheet table(Compared.Rows table, Window window) {
    return beside().sheet(table, window, href() + "/results/" + table.name(), Compared.Row::title);
  }

  /** Every single result, and the cells that an adjustment moved. The tables link to the rest. */
  public List<Term.Option> choices() {
    Map<String, String> labels = new LinkedHashMap<>();
    results.values().forEach(move -> labels.put(move.id(), move.what().label()));
    adjustments().stream()
        .flatMap(made -> made.effects().stream())
        .filter(effect -> !labels.containsKey(effect.result()))
        .limit(MOST_CELLS_OFFERED)
        .forEachOrdered(effect -> labels.put(effect.result(), effect.label()));
    if (cascade != null) {
      labels.putIfAbsent(cascade.waterfall().result(), cascade.waterfall().label());
    }
    return labels.entrySet().stream()
        .map(each -> new Term.Option(each.getKey(), each.getValue()))
        .toList();
  }

  public Calculation calculation() {
    return AdjustmentPages.calculation(view);
  }

  public List<Inputs> inputs() {
    return new AdjustedInputs(view).sections();
  }

  public List<Lapsed> lapsed() {
    InputWords words = new InputWords(view.form());
    return view.lapsed().stream()
        .map(
            lapsed ->
                new Lapsed(
                    lapsed.adjustment().writing(),
                    lapsed.adjustment().amendments().stream().map(words::amendment).toList(),
                    lapsed.retraction()))
        .toList();
  }
}
