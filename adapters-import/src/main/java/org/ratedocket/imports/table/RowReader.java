package org.ratedocket.imports.table;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ratedocket.application.importing.Understanding;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.imports.file.Cell;
import org.ratedocket.imports.file.Line;

/** Reads the rows of a table whose columns are known. */
final class RowReader {
  private final Layout layout;
  private final List<Mapping.Source> sources;
  private final Enquiry enquiry;
  private final boolean draft;
  private final List<Understanding.Feed> feeds = new ArrayList<>();
  private final Conventions conventions;
  private final ColumnReader[] readers;
  private final List<Optional<AmountReader>> quietReaders = new ArrayList<>();

  private final Skips skips = new Skips();
  private final RowSieve sieve;
  private final Totals totals;
  private final PackedRows rows;
  private final int width;

  /** A draft may lack values, and its rows come back as they went: only formulas make a total. */
  static RowReader read(
      Layout layout, Table table, List<Mapping.Source> sources, Enquiry enquiry, boolean draft) {
    Map<Integer, Kind<?>> kinds = new HashMap<>();
    sources.forEach(source -> kinds.put(source.column().index(), source.field().kind()));
    Conventions conventions = new Conventions(layout.sheet(), layout.firstRow(), kinds);
    Runnable undo = enquiry.undo();
    while (true) {
      RowReader reader = new RowReader(layout, table, sources, conventions, enquiry, draft);
      reader.read();
      if (!conventions.wasMisled()) {
        return reader;
      }
      undo.run();
    }
  }

  private RowReader(
      Layout layout,
      Table table,
      List<Mapping.Source> sources,
      Conventions conventions,
      Enquiry enquiry,
      boolean draft) {
    this.layout = layout;
    this.sources = sources;
    this.enquiry = enquiry;
    this.draft = draft;
    this.conventions = conventions;
    rows = new PackedRows(enquiry.file(), layout.sheet(), sources);
    readers = new ColumnReader[sources.size()];
    boolean neverGrouped = Publishers.neverGroups(layout);
    for (int index = 0; index < sources.size(); index++) {
      Mapping.Source source = sources.get(index);
      Field<?> field = source.field();
      Scale scale =
          field
              .unit()
              .map(unit -> new ColumnUnit(layout, source, unit, enquiry).scale())
              .orElse(null);
      int column = source.column().index();
      feeds.add(
          new Understanding.Feed(
              field, layout.shown(source.column()), scale == null ? null : scale.conversion()));
      SheetColumn place = new SheetColumn(layout.sheet(), column, conventions, enquiry);
      ValueReader values = new ValueReader(field, place, scale, table.isSeries(), neverGrouped);
      readers[index] =
          new ColumnReader(field, place, values, rows.column(index), marksGaps(source), draft);
      quietReaders.add(
          field.kind() instanceof Amount amount && scale != null
              ? Optional.of(
                  new AmountReader(
                      amount,
                      scale,
                      new SheetColumn(layout.sheet(), column, conventions, enquiry.trial()),
                      neverGrouped))
              : Optional.empty());
    }
    sieve = new RowSieve(sources, table.isSeries() || neverGrouped, draft);
    totals = new Totals(layout, sources, rows, enquiry);
    width = width(layout);
  }

  private void read() {
    Line header = layout.header();
    layout.sheet().head().stream()
        .filter(line -> line.number() < layout.firstRow() && !line.equals(header))
        .forEach(
            line ->
                skips.add(
                    header != null && line.number() > header.number()
                        ? Skips.Reason.UNITS
                        : Skips.Reason.TITLE,
                    line));
    if (!sources.isEmpty()) {
      try {
        layout.sheet().scan(layout.firstRow(), this::read);
      } finally {
        rows.finish();
      }
    }
  }

  PackedRows rows() {
    return rows;
  }

  List<Understanding.Feed> feeds() {
    return feeds;
  }

  List<Understanding.Skipped> skipped() {
    return skips.all();
  }

  /** Whether a value that was used depends on the file's encoding. */
  boolean beyondAscii() {
    return Stream.of(readers).anyMatch(ColumnReader::beyondAscii);
  }

  private void read(Line line) {
    conventions.next(line);
    Skips.Reason reason = sieve.reason(line);
    if (reason == null
        && (!draft || line.cells().stream().anyMatch(Cell::calculated))
        && totals.isTotal(line, source -> amount(line, source))) {
      reason = Skips.Reason.TOTAL;
    }
    if (reason != null) {
      skips.add(reason, line);
      return;
    }
    if (line.cells().size() > width
        && (line.cells().size() > layout.sample().get(0).cells().size()
            || line.filled().anyMatch(column -> column >= width))) {
      enquiry.fault(
          enquiry.cell(layout.sheet(), line.number(), width),
          null,
          IMPORT.text("tooWide", line.cells().size(), width));
    }
    for (ColumnReader reader : readers) {
      reader.read(line);
    }
    rows.endRow(line.number());
  }

  private Optional<BigDecimal> amount(Line line, int source) {
    try {
      return quietReaders
          .get(source)
          .flatMap(
              reader -> reader.read(line.number(), line.cell(sources.get(source).column().index())))
          .map(BigDecimal::new);
    } catch (Unreadable e) {
      return Optional.empty();
    }
  }

  /** Whether "NA" here says that there is no value. Among codes of two letters it is Namibia. */
  private boolean marksGaps(Mapping.Source source) {
    return !(source.field().kind() instanceof Kind.Words)
        || (!draft
            && !source.field().required()
            && !layout.mostly(source.column(), cell -> cell.text().length() == 2));
  }

  /** A row of a text file that is wider than this has a separator inside one of its values. */
  private static int width(Layout layout) {
    Line header = layout.header();
    if (!layout.sheet().traits().isText() || layout.sample().isEmpty()) {
      return Integer.MAX_VALUE;
    }
    return header != null
        ? header.cells().size()
        : layout.columns().get(layout.columns().size() - 1).index() + 1;
  }
}
