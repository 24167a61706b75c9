package org.ratedocket.imports.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.application.importing.SourceFile.Content;

/** A zip file, read from a temporary copy that is gone once it is closed. */
final class Archive {
  private static final Charset OLD_ZIP_NAMES = Charset.forName("IBM437");

  private final ZipFile zip;

  private Archive(ZipFile zip) {
    this.zip = zip;
  }

  static Archive open(Content content) throws IOException {
    Path copy = Files.createTempFile("ratedocket", ".zip");
    try {
      try (InputStream in = content.open();
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      ZipFile zip =
          new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, OLD_ZIP_NAMES);
      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > Limit.UNPACKED_BYTES.most()) {
        zip.close();
        throw Limit.UNPACKED_BYTES.exceeded(1);
      }
      return new Archive(zip);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      if (e instanceof Unavailable storeIsAway) {
        throw storeIsAway;
      }
      boolean locked =
          e instanceof ZipException && String.valueOf(e.getMessage()).contains("encrypted");
      throw e instanceof Unusable unusable
          ? unusable
          : new Unusable(locked ? "password" : "damaged");
    }
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  /** Without the folders and hidden files that operating systems add. */
  List<String> documents() {
    return zip.stream()
        .filter(entry -> !entry.isDirectory())
        .map(ZipEntry::getName)
        .filter(name -> !name.matches("(.*/)?(__MACOSX/.*|(\\.|~\\$)[^/]*|Thumbs\\.db)"))
        .toList();
  }

  Content member(String name) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw Unusable.damaged();
    }
    return () -> new Checked(zip.getInputStream(entry), entry);
  }

  void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Holds a member to its declared size and checksum, which {@link ZipFile} does not. */
  private static final class Checked extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;

    Checked(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += Math.max(read, 0);
      Limit.spend(read);
      if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw Unusable.damaged();
      }
      return read;
    }
  }
}
