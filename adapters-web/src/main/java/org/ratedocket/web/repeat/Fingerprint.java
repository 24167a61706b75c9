package org.ratedocket.web.repeat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** A hash of a request's address and content. A body is hashed as it is read, and never held. */
final class Fingerprint {
  private final MessageDigest digest;
  private InputStream body = InputStream.nullInputStream();

  Fingerprint(String address) {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
    add(address);
  }

  /** The same for a form that was handed back, which has another order and no empty file. */
  static String of(String address, Map<String, Collection<FormValue>> form) throws IOException {
    Fingerprint print = new Fingerprint(address);
    for (Map.Entry<String, Collection<FormValue>> field : new TreeMap<>(form).entrySet()) {
      for (FormValue value : field.getValue()) {
        if (!value.isFileItem()) {
          print.add(field.getKey());
          print.add(value.getValue());
        } else if (!value.getFileName().isEmpty()) {
          print.add(field.getKey());
          try (InputStream content = value.getFileItem().getInputStream()) {
            Fingerprint file = new Fingerprint(value.getFileName());
            file.watch(content);
            print.add(file.finish());
          }
        }
      }
    }
    return print.finish();
  }

  /** Gives the stream to read in its place. */
  InputStream watch(InputStream given) {
    body =
        new DigestInputStream(given, digest) {
          @Override
          public void close() {
            // The rest is yet to be hashed.
          }
        };
    return body;
  }

  /** Reads what is left of the body. Ask only once. */
  String finish() throws IOException {
    body.transferTo(OutputStream.nullOutputStream());
    return HexFormat.of().formatHex(digest.digest());
  }

  private void add(String text) {
    digest.update((text.length() + ":" + text).getBytes(UTF_8));
  }
}
