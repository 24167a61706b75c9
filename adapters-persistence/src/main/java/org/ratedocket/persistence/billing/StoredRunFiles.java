package org.ratedocket.persistence.billing;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import javax.sql.DataSource;
import org.ratedocket.application.billing.RunFiles;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.storage.Tampered;
import org.ratedocket.persistence.storage.Jdbc;

@Singleton
class StoredRunFiles implements RunFiles {
  private static final int PART = 1 << 20;

  private final Jdbc sql;

  StoredRunFiles(DataSource database) {
    this.sql = new Jdbc(database);
  }

  @Override
  public String keep(SourceFile.Content content) {
    MessageDigest digest = digest();
    try (InputStream whole = new DigestInputStream(content.open(), digest);
        InputStream parts = content.open()) {
      whole.transferTo(OutputStream.nullOutputStream());
      String sha256 = HexFormat.of().formatHex(digest.digest());
      int number = 0;
      for (byte[] part = parts.readNBytes(PART); part.length > 0; part = parts.readNBytes(PART)) {
        sql.change(
            "insert into billing_file (sha256, part, content) values (?, ?, ?) on conflict do nothing",
            sha256,
            number++,
            part);
      }
      return sha256;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public InputStream open(String sha256) {
    return new Parts(sha256);
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  private final class Parts extends InputStream {
    private final String sha256;
    private final MessageDigest digest = digest();
    private InputStream part = InputStream.nullInputStream();
    private int next;
    private boolean ended;

    Parts(String sha256) {
      this.sha256 = sha256;
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? part.read() : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return length == 0 ? 0 : hasMore() ? part.read(buffer, offset, length) : -1;
    }

    private boolean hasMore() throws IOException {
      if (!ended && part.available() == 0) {
        List<byte[]> found =
            sql.list(
                row -> row.getBytes(1),
                "select content from billing_file where sha256 = ? and part = ?",
                sha256,
                next++);
        ended = found.isEmpty();
        if (!ended) {
          digest.update(found.get(0));
          part = new ByteArrayInputStream(found.get(0));
        } else if (!HexFormat.of().formatHex(digest.digest()).equals(sha256)) {
          throw new Tampered("The file of flights " + sha256);
        }
      }
      return !ended;
    }
  }
}
