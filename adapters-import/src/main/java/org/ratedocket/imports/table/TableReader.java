package org.ratedocket.imports.table;

import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.Question.Topic;
import org.ratedocket.application.importing.Understanding;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;
import org.ratedocket.imports.file.Line;
import org.ratedocket.imports.file.Sheet;
import org.ratedocket.imports.notation.Keys;

/** Reads one table from a file's sheets. */
public record TableReader(Table table, Enquiry enquiry) {
  /** A table's rows, and how they were found. */
  public record Found(Understanding understood, List<Map<String, Entry>> rows) {}

  /** From the sheet that holds it, or that the user chose. */
  public Found read(List<Sheet> sheets) {
    List<String> names = sheets.stream().map(Sheet::name).filter(Objects::nonNull).toList();
    return choose(sheets, names, () -> best(sheets))
        .map(sheet -> read(sheet, names, false))
        .orElseGet(
            () ->
                new Found(
                    new Understanding(names, null, 0, List.of(), List.of(), List.of()), List.of()));
  }

  /**
   * From its sheet of a form's workbook, which may be as incomplete as any draft. Only an optional
   * table's sheet may have been deleted.
   */
  public Optional<Found> readDraft(List<Sheet> sheets) {
    List<String> names = sheets.stream().map(Sheet::name).filter(Objects::nonNull).toList();
    List<Sheet> named = sheets.stream().filter(this::isNamedBy).toList();
    if (named.isEmpty()
        && (!table.required() || sheets.isEmpty())
        && enquiry.answer(Topic.SHEET, "").isEmpty()) {
      return Optional.empty();
    }
    return choose(sheets, names, () -> named).map(sheet -> read(sheet, names, true));
  }

  /** Whether the sheet's tab, or its first cell, bears the table's name or label. */
  private boolean isNamedBy(Sheet sheet) {
    Set<String> keys =
        Stream.concat(Stream.of(table.name()), Wording.all().map(words -> words.say(table.label())))
            .map(Keys::of)
            .collect(Collectors.toSet());
    String tab =
        Objects.requireNonNullElse(sheet.name(), "").replaceFirst("(?i)^.*/|\\.[ct]sv$", "");
    Line first = sheet.head().get(0);
    return keys.contains(Keys.of(tab))
        || (first.filled().count() == 1 && keys.contains(Keys.of(first.text(0))));
  }

  private Optional<Sheet> choose(
      List<Sheet> sheets, List<String> names, Supplier<List<Sheet>> candidates) {
    Optional<String> answer = names.isEmpty() ? Optional.empty() : enquiry.answer(Topic.SHEET, "");
    List<Sheet> chosen =
        answer.isPresent()
            ? sheets.stream()
                .filter(
                    sheet ->
                        answer
                            .get()
                            .equalsIgnoreCase(Objects.requireNonNullElse(sheet.name(), "").strip()))
                .toList()
            : candidates.get();
    Optional<Sheet> sheet = chosen.size() == 1 ? Optional.of(chosen.get(0)) : Optional.empty();
    if (sheets.size() > 1 || sheet.isEmpty()) {
      Text text =
          answer.isPresent() && chosen.isEmpty()
              ? IMPORT.text("sheet.gone", table.label(), answer.get())
              : IMPORT.text("sheet.question", table.label());
      enquiry.ask(
          Topic.SHEET,
          "",
          sheet.map(Sheet::name).orElse(null),
          () -> text,
          () ->
              names.stream()
                  .map(name -> new Question.Option(name, IMPORT.text("sheet.option", name)))
                  .toList());
    }
    return sheet;
  }

  private List<Sheet> best(List<Sheet> sheets) {
    if (sheets.size() == 1) {
      return sheets;
    }
    TreeMap<Long, List<Sheet>> ranked = new TreeMap<>();
    for (Sheet sheet : sheets) {
      Layout layout = LayoutFinder.find(sheet, table);
      long fit = new Mapping(layout, table, enquiry.trial()).fit();
      long rank =
          fit * 8
              + (isNamedBy(sheet) ? 4 : 0)
              + (layout.sample().isEmpty() ? 0 : 2)
              + (sheet.hidden() ? 0 : 1);
      ranked.computeIfAbsent(rank, any -> new ArrayList<>()).add(sheet);
    }
    return ranked.lastEntry().getValue();
  }

  private Found read(Sheet sheet, List<String> sheets, boolean draft) {
    int faultsBefore = enquiry.faults().size();
    Layout layout = LayoutFinder.find(sheet, table);
    List<Mapping.Source> sources = new Mapping(layout, table, enquiry).sources();
    RowReader reader =
        RowReader.read(draft ? layout.withoutTitles() : layout, table, sources, enquiry, draft);
    PackedRows rows = reader.rows();
    boolean open = enquiry.questions().stream().anyMatch(Question::isOpen);
    if (!draft && !open) {
      Duplicates.report(table, sources, rows, sheet, enquiry);
      if (rows.isEmpty() && table.presence() == Table.Presence.NEEDS_ROWS) {
        enquiry.fault(null, null, IMPORT.text("noRows", table.label()));
      }
    }
    Question encoding = sheet.traits().encoding();
    boolean headingsBeyondAscii =
        layout.columns().stream().anyMatch(column -> column.text().chars().anyMatch(c -> c > 127));
    if (encoding != null
        && (!encoding.isOpen()
            || reader.beyondAscii()
            || (headingsBeyondAscii && (open || enquiry.faults().size() > faultsBefore)))) {
      enquiry.add(encoding);
    }
    Line header = layout.header();
    return new Found(
        new Understanding(
            sheets,
            sheet.name(),
            header == null ? 0 : header.number(),
            layout.columns().stream().map(layout::shown).toList(),
            reader.feeds(),
            reader.skipped()),
        rows);
  }
}
