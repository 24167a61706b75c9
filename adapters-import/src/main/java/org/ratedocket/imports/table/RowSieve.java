package org.ratedocket.imports.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.Line;

/** Tells the rows of values from what else stands among them. */
final class RowSieve {

  private final List<Mapping.Source> sources;
  private final int[] columns;
  private final boolean series;
  private final boolean draft;

  /** In a series, a date without a value is a day without a quotation. */
  RowSieve(List<Mapping.Source> sources, boolean series, boolean draft) {
    this.draft = draft;

    this.sources = sources;
    this.columns = sources.stream().mapToInt(source -> source.column().index()).toArray();
    this.series = series;
  }

  /** Null for a row of values. */
  Skips.@Nullable Reason reason(Line line) {
    int filled = 0;
    boolean repeated = true;
    boolean gap = false;
    for (int i = 0; i < columns.length; i++) {
      Cell cell = line.cell(columns[i]);
      filled += cell.isEmpty() ? 0 : 1;
      repeated = repeated && cell.text().equalsIgnoreCase(sources.get(i).column().text());
      gap |=
          series
              && sources.get(i).field().kind() instanceof Amount
              && (cell.isEmpty() || Looks.noValue(cell));
    }
    if (filled == 0) {
      return Skips.Reason.UNUSED;
    } else if (repeated) {
      return Skips.Reason.HEADINGS;
    } else if (draft) {
      return null;
    } else if (filled < sources.size()
        && (Looks.remark(line) || (filled == 1 && isSentence(line)))) {
      return Skips.Reason.REMARK;
    }
    return gap ? Skips.Reason.NO_VALUE : null;
  }

  /** Words alone on a row, where a date or an amount belongs. */
  private boolean isSentence(Line line) {
    return sources.stream()
            .filter(
                source ->
                    source.field().kind() instanceof Amount
                        || source.field().kind() instanceof Calendar)
            .anyMatch(
                source ->
                    line.text(source.column().index()).matches("(?s)\\W*\\p{L}{2,} \\S+ \\S+ .*")
                        && !Looks.day(line.cell(source.column().index())))
        && line.filled().count() == 1;
  }
}
