package org.ratedocket.web.filing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ratedocket.application.filing.Version;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;

/** One of an appeal's arguments, numbered from 1. */
public record Argument(int number, String point, String text) {

  /** Empty for any other filing. */
  public static List<Argument> of(Version version) {
    List<Map<String, Entry>> rows =
        version.type().equals(Appeal.ID)
            ? version.entries().rows(Appeal.ARGUMENTS.name())
            : List.of();
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new Argument(
                    i + 1, text(rows.get(i), Appeal.POINT), text(rows.get(i), Appeal.ARGUMENT)))
        .toList();
  }

  private static String text(Map<String, Entry> row, Field<String> column) {
    return requireNonNull(row.get(column.name())).text();
  }
}
