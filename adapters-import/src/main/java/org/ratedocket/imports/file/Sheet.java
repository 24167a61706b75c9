package org.ratedocket.imports.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.importing.Question;

/**
 * Rows that are read from the file each time they are wanted, so that none need stay in memory.
 *
 * @param name null for a text file
 * @param head the first rows, in which the table's layout is looked for
 */
public record Sheet(
    @Nullable String name, boolean hidden, Traits traits, List<Line> head, Lines lines) {
  static final int HEAD = 300;

  /** Gives each row that holds anything to the visitor, for as long as it answers true. */
  @FunctionalInterface
  public interface Lines {
    void scan(Predicate<Line> visitor) throws IOException;
  }

  /**
   * What the format says about the values.
   *
   * @param separator of a text file; 0 in a workbook
   * @param dateSystem null where the file does not say from when its days are counted
   * @param encoding null unless the encoding is in doubt or was chosen
   * @param room how many times the usual limits its rows and their text may reach
   */
  public record Traits(
      char separator, @Nullable DateSystem dateSystem, @Nullable Question encoding, int room) {
    static Traits workbook(@Nullable DateSystem dateSystem) {
      return new Traits('\0', dateSystem, null, 1);
    }

    public boolean isText() {
      return separator != '\0';
    }
  }

  static Sheet of(@Nullable String name, boolean hidden, Traits traits, Lines lines)
      throws IOException {
    List<Line> head = new ArrayList<>();
    lines.scan(line -> head.add(line) && head.size() < HEAD);
    return new Sheet(name, hidden, traits, head, lines);
  }

  Sheet named(String other) {
    return new Sheet(other, hidden, traits, head, lines);
  }

  /** Whether the head is all there is. */
  public boolean isShort() {
    return head.size() < HEAD;
  }

  /** Visits the rows from the given number on. */
  public void scan(int firstRow, Consumer<Line> visitor) {
    Consumer<Line> each =
        line -> {
          Limit.ROWS.check(line.number(), traits.room());
          if (line.number() >= firstRow) {
            visitor.accept(line);
          }
        };
    if (isShort()) {
      head.forEach(each);
      return;
    }
    try {
      lines.scan(
          line -> {
            each.accept(line);
            return true;
          });
    } catch (IOException | UncheckedIOException e) {
      throw Unusable.damaged();
    }
  }
}
