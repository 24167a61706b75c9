package org.ratedocket.web.law;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.law.Comparison;
import org.ratedocket.application.law.LawVersion;
import org.ratedocket.application.law.Library;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** A table of the text, with the result of the comparison in each cell that has one. */
public record ComparedTable(
    Link source,
    List<List<Marked>> rows,
    boolean compared,
    int equal,
    int others,
    List<Report.TakenReading> readings) {
  /**
   * A cell as printed.
   *
   * @param mark the code of its result, or {@code reading}; empty if it was not compared
   * @param remark what the mark means, with our value if it differs
   */
  public record Marked(String printed, String mark, String remark) {}

  static ComparedTable of(LawVersion version, Comparison.Table table) {
    Library.Found found = new Library.Found(version, table.spot());
    List<List<Marked>> rows =
        table.grid().stream()
            .<List<Marked>>map(
                row -> new ArrayList<>(row.stream().map(text -> new Marked(text, "", "")).toList()))
            .toList();
    table.cells().forEach(cell -> rows.get(cell.row()).set(cell.column(), marked(cell)));
    int equal =
        (int)
            table.cells().stream().filter(cell -> cell.result() == Comparison.Result.EQUAL).count();
    return new ComparedTable(
        new Link(Pages.say(found.provision().name()), Addresses.of(found)),
        rows,
        !table.cells().isEmpty(),
        equal,
        table.cells().size() - equal,
        table.cells().stream()
            .flatMap(cell -> Stream.ofNullable(cell.reading()))
            .distinct()
            .map(reading -> Report.TakenReading.of(reading, null, Wording.READER))
            .toList());
  }

  private static Marked marked(Comparison.Cell cell) {
    Comparison.Ours ours = cell.ours();
    String result = Pages.say(cell.result().label());
    String mark = Codes.of(cell.result());
    if (ours == null || (cell.result() == Comparison.Result.EQUAL && cell.reading() == null)) {
      return new Marked(cell.printed(), mark, result);
    }
    return cell.reading() == null
        ? new Marked(cell.printed(), mark, Pages.word("lawWeUse", result, ours.figure()))
        : new Marked(cell.printed(), "reading", Pages.word("lawReadAs", ours.figure()));
  }
}
