package org.ratedocket.application.billing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.importing.ImportFault;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.TableImport;
import org.ratedocket.application.importing.Understanding;
import org.ratedocket.domain.billing.FileLayout;
import org.ratedocket.domain.billing.FlightColumns;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.text.Text;

/** A file of flights as the importer read it. A faulty cell holds its own flight and no other. */
final class FlightFile {
  private static final int MOST_CAUSES = 10;

  private final TableImport read;
  private final Phrases phrases;
  private final List<String> names;
  private final Map<Integer, List<String>> flaws = new HashMap<>();

  private final BitSet repeats;

  FlightFile(TableImport read, Phrases phrases) {
    this.phrases = phrases;
    this.read = read;
    this.repeats = Repeats.among(read.rows().size(), index -> identity(read.rows().get(index)));
    this.names = read.understood().feeds().stream().map(feed -> feed.field().name()).toList();
    for (ImportFault fault : read.faults()) {
      SourceCell cell = fault.cell();
      Text field = fault.field();
      if (cell != null) {
        flaws
            .computeIfAbsent(cell.row(), row -> new ArrayList<>())
            .add(
                field == null
                    ? phrases.of(fault.cause())
                    : phrases.of("inColumn", field, fault.cause()));
      }
    }
  }

  /** What keeps the file as a whole from being used. */
  Optional<Run.Trouble> trouble() {
    List<Run.Question> questions = read.openQuestions().stream().map(this::worded).toList();
    if (questions.isEmpty() && read.faults().stream().allMatch(fault -> fault.cell() != null)) {
      return Optional.empty();
    }
    List<String> causes =
        read.faults().stream()
            .sorted(Comparator.comparing(fault -> fault.cell() != null))
            .limit(questions.isEmpty() ? MOST_CAUSES : 0)
            .map(fault -> phrases.of(fault.text()))
            .toList();
    return Optional.of(new Run.Trouble(causes, questions));
  }

  int size() {
    return read.rows().size();
  }

  FileLayout layout(String file) {
    return new FileLayout(
        file,
        read.understood().sheet(),
        read.understood().feeds().stream()
            .collect(
                Collectors.toMap(feed -> feed.field().name(), feed -> feed.column().number())));
  }

  /** What was not taken as flights, and which units were converted. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    Understanding understood = read.understood();
    understood
        .skipped()
        .forEach(
            rows ->
                remarks.add(
                    phrases.of(
                        "skipped",
                        rows.reason(),
                        rows.count(),
                        rows.rows().stream().map(String::valueOf).toList())));
    for (Understanding.Feed feed : understood.feeds()) {
      Optional.ofNullable(feed.conversion())
          .ifPresent(how -> remarks.add(phrases.of("inColumn", feed.field().label(), how)));
    }
    if (!understood.ignored().isEmpty()) {
      remarks.add(
          phrases.of(
              "ignored",
              understood.ignored().stream()
                  .limit(20)
                  .map(column -> column.heading().isEmpty() ? column.letter() : column.heading())
                  .toList()));
    }
    return remarks;
  }

  int parts() {
    return (size() + Chunks.SIZE - 1) / Chunks.SIZE;
  }

  /** The same on every node, counted from 0. */
  List<FlightRow> part(int number) {
    int first = number * Chunks.SIZE;
    return IntStream.range(first, Math.min(size(), first + Chunks.SIZE))
        .mapToObj(this::flight)
        .toList();
  }

  /** Null for a row that does not say which flight it is. */
  private static @Nullable String identity(Map<String, Entry> row) {
    Entry reference = row.get(FlightColumns.ID.name());
    Entry day = row.get(FlightColumns.DATE.name());
    return reference == null || day == null ? null : day.text() + " " + reference.text();
  }

  private FlightRow flight(int index) {
    Map<String, Entry> row = read.rows().get(index);
    Map<String, String> values = new LinkedHashMap<>();
    for (String name : names) {
      Entry entry = row.get(name);
      if (entry != null) {
        values.put(name, entry.text());
      }
    }
    int number = number(index);
    List<String> found =
        repeats.get(index)
            ? List.of(phrases.of("duplicateHere"))
            : flaws.getOrDefault(number, List.of());
    return new FlightRow(number, values, found, false);
  }

  /**
   * A row of nothing but "NA" has no cell to tell its number, so it counts on from one that has.
   */
  private int number(int index) {
    for (int at = index; at >= 0; at--) {
      for (String name : names) {
        Entry entry = read.rows().get(at).get(name);
        if (entry != null) {
          return requireNonNull(entry.cell()).row() + index - at;
        }
      }
    }
    return read.understood().headerRow() + index + 1;
  }

  private Run.Question worded(Question question) {
    return new Run.Question(
        question.key(),
        phrases.of(question.text()),
        question.options().stream()
            .map(option -> new Run.Option(option.value(), phrases.of(option.label())))
            .toList());
  }
}
