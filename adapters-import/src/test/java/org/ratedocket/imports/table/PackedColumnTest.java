package org.ratedocket.imports.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.domain.figure.SourceCell;

class PackedColumnTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 300_000, Long.MAX_VALUE})
  void givesBackEveryTextWhetherItsBlockIsHeldOrSpilled(long budget) {
    Spill spill = new Spill(budget);
    PackedColumn column = new PackedColumn(row -> new SourceCell("file", null, row, 1), spill);
    List<String> texts = new ArrayList<>(List.of("listed"));
    int code = column.addListed("listed");
    Random random = new Random(1);
    while (texts.size() < 4 * Block.ROWS + 7) {
      // The second block has no text of its own.
      switch (random.nextInt(texts.size() / Block.ROWS == 1 ? 2 : 4)) {
        case 0 -> {
          column.add(PackedColumn.EMPTY);
          texts.add("");
        }
        case 1 -> {
          column.add(code);
          texts.add("listed");
        }
        default -> {
          texts.add(
              List.of("Kø", "Č✈", "\ud83d\ude80", "").get(random.nextInt(4)) + random.nextInt());
          column.addUnlisted(texts.get(texts.size() - 1));
        }
      }
    }
    spill.close();

    assertThat(IntStream.range(0, texts.size()).mapToObj(column::text).toList()).isEqualTo(texts);
  }
}
