package org.ratedocket.imports.file;

import java.io.IOException;
import java.io.InputStream;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.domain.figure.Effort;
import org.ratedocket.domain.text.Codes;

/** How much a file may hold. Each limit lies above what users bring, and bounds time or memory. */
public enum Limit {
  FILE_BYTES(Importer.LARGEST_FILE),
  /** The old Excel format cannot be streamed. */
  XLS_BYTES(32 << 20),
  UNPACKED_BYTES(1 << 30),
  /** Text that must be held in memory: the values kept, or a workbook's shared strings. */
  TEXT_CHARACTERS(128_000_000),
  ROWS(2_000_000),
  COLUMNS(1_000),
  CELL_CHARACTERS(32_767),
  SHEETS(100);

  /** Where work is bounded, so is what a small archive may unpack to. */
  private static final int BYTES_IN_STEP = 64;

  private final int most;

  Limit(int most) {
    this.most = most;
  }

  public int most() {
    return most;
  }

  public void check(long amount) {
    check(amount, 1);
  }

  /** {@code room} is how many times the usual limit is allowed. */
  public void check(long amount, int room) {
    Effort.spend(1);
    if (amount > (long) most * room) {
      throw exceeded(room);
    }
  }

  static void spend(int bytesRead) {
    Effort.spend(Math.max(bytesRead, 0) / BYTES_IN_STEP);
  }

  Unusable exceeded(int room) {
    return new Unusable(
        "limit." + Codes.of(this), (name().endsWith("BYTES") ? most >> 20 : most) * room);
  }

  /** The stream, which refuses to go past this limit whatever size was declared for it. */
  InputStream guard(InputStream in, int room) {
    return new InputStream() {
      private long count;

      @Override
      public int read() throws IOException {
        int next = in.read();
        count += next < 0 ? 0 : 1;
        check(count, room);
        return next;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += Math.max(read, 0);
        spend(read);
        check(count, room);
        return read;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }
}
