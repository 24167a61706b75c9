package org.ratedocket.web.billing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ratedocket.application.billing.RunStarts;
import org.ratedocket.application.importing.SourceFile;

/** A request's body in a temporary file, so that a slow sender holds neither heap nor database. */
final class Spool implements AutoCloseable {
  private final Path file;

  Spool() throws IOException {
    this.file = Files.createTempFile("flights", null);
  }

  SourceFile take(String name, InputStream body) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int read = body.read(buffer); read >= 0; read = body.read(buffer)) {
        size += read;
        requireWithinLimit(size);
        out.write(buffer, 0, read);
      }
    }
    return SourceFile.of(name, file);
  }

  static void requireWithinLimit(long bytes) {
    if (bytes > RunStarts.MOST_BYTES) {
      throw RunStarts.tooLarge();
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(file);
  }
}
