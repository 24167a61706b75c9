package org.ratedocket.imports.table;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import org.ratedocket.imports.file.Unusable;

/**
 * Keeps the full blocks of one table: in the heap up to a budget, and beyond that in a temporary
 * file. The file has no name left by the time it is written, so nothing stays behind.
 */
final class Spill {
  private long budget;
  private @Nullable FileChannel file;

  /** In bytes. */
  Spill(long budget) {
    this.budget = budget;
  }

  Block keep(Block.Held full) {
    budget -= full.trim();
    try {
      return budget >= 0 ? full : full.spilledTo(this);
    } catch (IOException e) {
      throw new Unusable(
          "noRoom", System.getProperty("java.io.tmpdir"), String.valueOf(e.getMessage()));
    }
  }

  ByteBuffer keep(ByteBuffer bytes) throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("ratedocket", ".rows"), READ, WRITE, DELETE_ON_CLOSE);
    }
    long start = file.position();
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
    return file.map(FileChannel.MapMode.READ_ONLY, start, bytes.capacity());
  }

  /** What was kept can still be read. */
  void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
