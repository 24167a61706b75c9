package org.ratedocket.imports.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.form.PackedTable;

/** The texts of one column. One that repeats is listed once, and its rows hold only its code. */
final class PackedColumn implements PackedTable.Texts {
  private final IntFunction<SourceCell> cells;
  private final Spill spill;
  private final List<String> listed = new ArrayList<>(List.of(""));
  private final BitSet unread = new BitSet();
  private Block.Held last = new Block.Held(16);
  private Block[] blocks = {last};
  private int size;
  private long weight;
  private int[] lengths = new int[16];

  PackedColumn(IntFunction<SourceCell> cells, Spill spill) {
    this.cells = cells;
    this.spill = spill;
  }

  void add(int code) {
    if (size > 0 && size % Block.ROWS == 0) {
      beginBlock();
    }
    last.add(code);
    weight += code == UNLISTED ? 0 : lengths[code];
    size++;
  }

  boolean canList() {
    return listed.size() < UNLISTED;
  }

  /** Gives the code by which the text can be added again. */
  int addListed(String text) {
    if (listed.size() == lengths.length) {
      lengths = Arrays.copyOf(lengths, 2 * lengths.length);
    }
    lengths[listed.size()] = text.length();
    listed.add(text);
    add(listed.size() - 1);
    return listed.size() - 1;
  }

  void addUnlisted(String text) {
    add(UNLISTED);
    last.write(text);
    weight += text.length();
  }

  /** For a text that stands as it was written, since it is no value. */
  void addUnread(String text) {
    unread.set(size);
    addUnlisted(text);
  }

  /** The characters of all its rows, or the number of rows if that is more. */
  long weight() {
    return Math.max(weight, size);
  }

  boolean hasValue(int row) {
    return code(row) != EMPTY && !unread.get(row);
  }

  @Override
  public int code(int row) {
    return blocks[row / Block.ROWS].code(row % Block.ROWS);
  }

  @Override
  public int codes() {
    return listed.size();
  }

  @Override
  public String text(int row) {
    int code = code(row);
    return code == UNLISTED ? blocks[row / Block.ROWS].text(row % Block.ROWS) : listed.get(code);
  }

  @Override
  public SourceCell cell(int row) {
    return cells.apply(row);
  }

  private void beginBlock() {
    blocks[blocks.length - 1] = spill.keep(last);
    last = new Block.Held(Block.ROWS);
    blocks = Arrays.copyOf(blocks, blocks.length + 1);
    blocks[blocks.length - 1] = last;
  }
}
