package org.ratedocket.domain.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Texts;

class RowPairTest {
  private static final Texts LABELS = new Texts("unused");
  private static final Field<String> NAME = field("name", new Kind.Words());
  private static final Table PLAIN =
      Table.of(
          "rows",
          LABELS.text("rows"),
          NAME,
          field("cost", Amount.in(Unit.EUR)),
          field("volume", Amount.in(Unit.TONNE)));

  /** Pairs read "before=after" where the rows are equal, and "before~after" where they differ. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          key   | a,1,1 b,2,2       | b,2.00,2 a,1,1 | 2=1 1=2
          key   | a,1,1 b,2,2       | b,9,9 c,1,1    | 2~1 +2 -1
          key   | a,1,0             | a,1,           | 1~1
          plain | a,1,1 a,1,1 b,2,2 | b,2,2 a,1,1    | 3=1 1=2 -2
          plain | a,1,1 b,2,2       | b,2,3 a,7,1    | 2~1 1~2
          plain | a,1,1             | b,2,1          | +1 -1
          plain | a,1,1 a,1,2       | a,1,2 a,5,1    | 2=1 1~2
          named | a,1,1             | a,8,9          | 1~1
          named | a,1,1 a,2,2       | a,2,9 a,1,8    | 2~1 1~2
          named | a,1,1             | b,1,1          | 1~1
          """)
  void rowsAreMatchedByKeyOrElseByContent(String kind, String before, String after, String pairs) {
    Table table =
        kind.equals("key")
            ? PLAIN.keyedBy(NAME)
            : kind.equals("named") ? PLAIN.namedBy(NAME) : PLAIN;
    assertThat(RowPair.match(table, rows(before), rows(after)).stream().map(RowPairTest::written))
        .containsExactly(pairs.split(" ", -1));
  }

  @Test
  void filesAreMatchedByContentNameAndPurpose() {
    List<Attachment> before =
        List.of(
            file("other", "a", "1"),
            file("other", "b", "2"),
            file("other", "c", "3"),
            file("report", "d", "4"),
            file("other", "e", "5"));
    List<Attachment> after =
        List.of(
            file("other", "f", "6"),
            file("report", "g", "7"),
            file("other", "c", "8"),
            file("other", "h", "2"),
            file("other", "a", "1"));
    assertThat(
            FileChange.between(before, after).stream()
                .map(change -> change.kind() + " " + name(change.before()) + name(change.after())))
        .containsExactly(
            "SAME aa", "RENAMED bh", "REPLACED dg", "REPLACED cc", "ADDED f", "REMOVED e");
  }

  private static String name(Attachment file) {
    return file == null ? "" : file.name();
  }

  private static Attachment file(String purpose, String name, String hash) {
    return new Attachment(UUID.randomUUID(), purpose, name, 1, hash);
  }

  private static String written(RowPair pair) {
    if (pair.before() == null || pair.after() == null) {
      return pair.before() == null ? "+" + pair.after() : "-" + pair.before();
    }
    return pair.before() + (pair.same() ? "=" : "~") + pair.after();
  }

  private static List<Map<String, Entry>> rows(String text) {
    return Stream.of(text.split(" ", -1))
        .map(row -> row.split(",", -1))
        .map(
            cells ->
                Map.of(
                    "name",
                    Entry.typed(cells[0]),
                    "cost",
                    Entry.typed(cells[1]),
                    "volume",
                    Entry.typed(cells[2])))
        .toList();
  }

  private static <T> Field<T> field(String name, Kind<T> kind) {
    return new Field<>(name, LABELS.text(name), kind, false, null, null);
  }
}
