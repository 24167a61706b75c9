package org.ratedocket.imports.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** Some thousands of rows of one column: a code for each, and the texts that have no code. */
sealed interface Block {
  int ROWS = 16_384;

  int code(int row);

  String text(int row);

  /** In the heap. It grows row by row. */
  final class Held implements Block {
    private char[] codes;
    private int[] ends = {};
    private final StringBuilder texts = new StringBuilder(0);
    private int size;

    Held(int capacity) {
      codes = new char[capacity];
    }

    void add(int code) {
      if (size == codes.length) {
        codes = Arrays.copyOf(codes, size * 2);
      }
      codes[size++] = (char) code;
    }

    /** Gives the row that was added last its text. */
    void write(String text) {
      if (ends.length <= codes.length) {
        ends = Arrays.copyOf(ends, codes.length + 1);
      }
      // A row with a code leaves a gap, so each text notes where it starts as well.
      ends[size - 1] = texts.length();
      ends[size] = texts.append(text).length();
    }

    @Override
    public int code(int row) {
      return codes[row];
    }

    @Override
    public String text(int row) {
      return texts.substring(ends[row], ends[row + 1]);
    }

    /** Ends its growth, and gives about how many bytes it takes. */
    long trim() {
      texts.trimToSize();
      return 2L * codes.length + 4L * ends.length + texts.length();
    }

    Block spilledTo(Spill spill) throws IOException {
      int textsAt = 2 * codes.length + 4 * ends.length;
      ByteBuffer bytes =
          ByteBuffer.allocate(textsAt + 2 * texts.length()).order(ByteOrder.nativeOrder());
      char[] characters = texts.toString().toCharArray();
      bytes.asCharBuffer().put(codes).position(textsAt / 2).put(characters);
      bytes.asIntBuffer().position(codes.length / 2).put(ends);
      ByteBuffer mapped = spill.keep(bytes).order(ByteOrder.nativeOrder());
      return new Spilled(
          mapped.asCharBuffer(),
          mapped.asIntBuffer().position(codes.length / 2).slice(),
          mapped.asCharBuffer().position(textsAt / 2).slice());
    }
  }

  /** In a temporary file, of which the system keeps in memory what it can. */
  record Spilled(CharBuffer codes, IntBuffer ends, CharBuffer texts) implements Block {
    @Override
    public int code(int row) {
      return codes.get(row);
    }

    @Override
    public String text(int row) {
      char[] text = new char[ends.get(row + 1) - ends.get(row)];
      texts.get(ends.get(row), text);
      return new String(text);
    }
  }
}
