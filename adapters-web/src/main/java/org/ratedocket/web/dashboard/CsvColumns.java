package org.ratedocket.web.dashboard;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.http.Csv;
import org.ratedocket.web.page.Pages;

/** A list as a CSV file: headings and statuses in words, days in ISO 8601, and numbers in full. */
final class CsvColumns<T> {
  private final List<String> headings = new ArrayList<>();
  private final List<Function<T, @Nullable Object>> cells = new ArrayList<>();

  /** A cell that is null stays empty. */
  CsvColumns<T> add(String heading, Function<T, @Nullable Object> cell) {
    headings.add(Pages.word(heading));
    cells.add(cell);
    return this;
  }

  /** The columns that say which filing a row is about. */
  CsvColumns<T> about(Function<T, FilingView> filing) {
    return add("referenceColumn", row -> sealed(filing.apply(row)).map(Submission::reference))
        .add("company", row -> filing.apply(row).organisationName())
        .add("filingType", row -> filing.apply(row).type().title())
        .add("period", row -> filing.apply(row).period().code())
        .add("matterColumn", row -> filing.apply(row).filing().subject().matter())
        .add("status", row -> filing.apply(row).filing().status().label())
        .add(
            "analyst",
            row -> Optional.ofNullable(filing.apply(row).filing().analyst()).map(Person::name));
  }

  static Optional<Submission> sealed(FilingView view) {
    return Optional.ofNullable(view.filing().submission());
  }

  @SuppressWarnings(
      "StreamToIterable") // Csv reads the rows once, and they may be too many to hold.
  Response download(String name, Stream<T> rows) {
    Stream<List<String>> lines =
        rows.map(row -> cells.stream().map(cell -> text(cell.apply(row))).toList());
    Iterable<List<String>> once = lines::iterator;
    return Response.ok(Csv.of(headings, once), Csv.MEDIA_TYPE)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + ".csv\"")
        .build();
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Optional<?> maybe) {
      return text(maybe.orElse(null));
    } else if (value instanceof Text words) {
      return Pages.say(words);
    } else if (value instanceof Boolean flag) {
      return Pages.word(flag ? "csvYes" : "csvNo");
    }
    return value instanceof BigDecimal number
        ? number.toPlainString()
        : Objects.toString(value, "");
  }
}
