package org.ratedocket.web.adjustment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.application.comparison.InputMoves;
import org.ratedocket.application.filing.AdjustedView;
import org.ratedocket.domain.adjustment.Amended;
import org.ratedocket.domain.comparison.RowPair;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.Answers;

/** The inputs as filed and as adjusted, each with its link for the analyst who may adjust it. */
record AdjustedInputs(AdjustedView view, Amended inputs, Beside beside) {
  private static final int ROWS_AT_FIRST = 12;

  AdjustedInputs(AdjustedView view) {
    this(
        view,
        view.inputs(),
        new Beside(
            new Beside.Hand(Pages.word("sideFiled"), ""),
            new Beside.Hand(Pages.word("sideAllowed"), ""),
            null,
            null));
  }

  List<AllowancePage.Inputs> sections() {
    List<AllowancePage.Inputs> sections = new ArrayList<>();
    for (Section section : view.form().sections()) {
      List<Beside.Pair> fields = new ArrayList<>();
      List<Beside.Sheet> tables = new ArrayList<>();
      for (Item item : section.items()) {
        if (!mayAdjust()
            && !view.version().entries().has(item.name())
            && !inputs.entries().has(item.name())) {
          continue;
        }
        if (item instanceof Field<?> field) {
          fields.add(field(field));
        } else if (item instanceof Table table) {
          tables.add(table(table, Window.first(ROWS_AT_FIRST, inputs.lastRow(table.name()))));
        }
      }
      if (!fields.isEmpty() || !tables.isEmpty()) {
        sections.add(new AllowancePage.Inputs(Pages.say(section.title()), beside, fields, tables));
      }
    }
    return sections;
  }

  Beside.Sheet table(Table table, Window window) {
    String name = table.name();
    int filed = view.version().entries().rows(name).size();
    List<RowPair> pairs =
        IntStream.rangeClosed(window.from() + 1, window.to())
            .mapToObj(
                number ->
                    new RowPair(
                        number <= filed ? number : null,
                        inputs.row(name, number).isPresent() ? number : null,
                        false))
            .filter(pair -> pair.before() != null || pair.after() != null)
            .toList();
    Compared.Rows rows =
        InputMoves.table(
            table,
            view.version().entries(),
            inputs.entries(),
            pairs,
            number -> inputs.row(name, number).orElseThrow());
    List<Beside.Line> lines = new ArrayList<>();
    for (Compared.Row row : rows.rows()) {
      Integer number = row.after();
      lines.add(
          beside.line(
              row,
              Pages.word("rowNumbered", number == null ? requireNonNull(row.before()) : number),
              number == null ? null : link("adjustLink", name + "&row=" + number)));
    }
    String note =
        lines.isEmpty() ? Pages.word(inputs.entries().has(name) ? "noneToList" : "notGiven") : "";
    return new Beside.Sheet(
        rows.label(),
        note,
        Beside.heads(rows),
        lines,
        window,
        AdjustmentPages.href(view) + "/inputs/" + name,
        link("addARowTo", name));
  }

  private Beside.Pair field(Field<?> field) {
    return beside.pair(
        InputMoves.field(field, view.version().entries().fields(), inputs.entries().fields()),
        field.fallback() == null ? Pages.word("notGiven") : Answers.byDefault(field),
        field.name().equals(view.filing().type().periodField().name())
            ? null
            : link("adjustLink", field.name() + "#in-" + field.name()));
  }

  private @Nullable Link link(String words, String input) {
    return mayAdjust()
        ? new Link(Pages.word(words), AdjustmentPages.href(view) + "/new?input=" + input)
        : null;
  }

  private boolean mayAdjust() {
    return view.filing().allows(Action.ADJUST);
  }
}
