package org.ratedocket.web.register;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.register.Disclosed;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.web.page.Grid;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;
import org.ratedocket.web.report.Answers;

/** The public figures of an entry, ready to show. */
public record Figures(List<Answers.Answer> values, List<Grid> tables) {
  static Figures of(Disclosed disclosed) {
    return new Figures(
        disclosed.values().stream()
            .map(
                value ->
                    new Answers.Answer(
                        Pages.say(value.field().label()), Pages.say(value.shown()), true))
            .toList(),
        disclosed.tables().stream().map(Figures::grid).toList());
  }

  private static Grid grid(Disclosed.Rows table) {
    List<Grid.Cell> heads =
        table.columns().stream()
            .map(
                column ->
                    new Grid.Cell(
                        Term.of(column, Wording.READER).heading(), column.unit().isPresent(), null))
            .toList();
    List<Function<Figure, String>> numbers =
        table.columns().stream()
            .map(
                column ->
                    Wording.READER.numbersLike(
                        table.rows().stream()
                            .flatMap(row -> Stream.ofNullable(row.get(column.name())))
                            .map(Disclosed.Value::shown)
                            .filter(Figure.class::isInstance)
                            .map(Figure.class::cast)
                            .toList()))
            .toList();
    List<List<Grid.Cell>> rows =
        table.rows().stream()
            .map(
                row ->
                    IntStream.range(0, heads.size())
                        .mapToObj(
                            at -> {
                              Disclosed.Value value = row.get(table.columns().get(at).name());
                              Object shown = value == null ? "" : value.shown();
                              return new Grid.Cell(
                                  shown instanceof Figure figure
                                      ? numbers.get(at).apply(figure)
                                      : Pages.say(shown),
                                  heads.get(at).numeric(),
                                  null);
                            })
                        .toList())
            .toList();
    return new Grid(
        Pages.say(table.table().label()),
        heads,
        rows,
        Window.first(rows.size(), rows.size()),
        null);
  }
}
