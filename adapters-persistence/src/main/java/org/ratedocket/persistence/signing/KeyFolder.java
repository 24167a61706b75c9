package org.ratedocket.persistence.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.PublishedKey;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.signing.Signer;
import org.ratedocket.persistence.storage.StoredJson;

/**
 * Holds {@code key-N.json} for each public key, and {@code key-N.private.pem} for the current one.
 * It is read for each signature, so a running app follows a rotation at once.
 */
public final class KeyFolder implements Signer {
  private final Path folder;

  public KeyFolder(Path folder) {
    this.folder = folder;
  }

  public boolean isEmpty() {
    return Files.notExists(publicFile(1));
  }

  @Override
  public KeyRing keys() {
    List<PublishedKey> keys = new ArrayList<>();
    for (int number = 1; Files.exists(publicFile(number)); number++) {
      Path file = publicFile(number);
      try {
        keys.add(StoredJson.read(Files.readString(file), PublishedKey.class));
      } catch (IOException | UncheckedIOException e) {
        throw new IllegalStateException(file + " cannot be read as a public key", e);
      }
    }
    if (keys.isEmpty()) {
      throw new IllegalStateException(
          "There is no signing key in %1$s. Make one with: ./ratedocket rotate-key --keys %1$s"
              .formatted(folder));
    }
    return new KeyRing(keys);
  }

  @Override
  public Signed sign(Object statement) {
    String document = StoredJson.canonical(statement);
    while (true) {
      PublishedKey key = keys().current();
      try {
        return new Signed(document, key.fingerprint(), signature(key, document));
      } catch (IOException e) {
        boolean rotatedMeanwhile =
            e instanceof NoSuchFileException && !keys().current().equals(key);
        if (!rotatedMeanwhile) {
          throw new UncheckedIOException(privateFile(key.number()) + " cannot be read", e);
        }
      }
    }
  }

  /** Makes the first key, or the next, which the current one signs before it is destroyed. */
  public PublishedKey rotate(Instant now) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    try (FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
      lock.lock();
      PublishedKey before = isEmpty() ? null : keys().current();
      KeyPair pair = KeyPairGenerator.getInstance(PublishedKey.ALGORITHM).generateKeyPair();
      PublishedKey key =
          new PublishedKey(
              before == null ? 1 : before.number() + 1,
              now.truncatedTo(ChronoUnit.SECONDS),
              base64(pair.getPublic().getEncoded()),
              null);
      if (before != null) {
        String endorsement = signature(before, key.statement());
        key = new PublishedKey(key.number(), key.since(), key.publicKey(), endorsement);
      }
      // In this order, a crash leaves a current key that can sign.
      write(
          privateFile(key.number()),
          "-----BEGIN PRIVATE KEY-----\n%s\n-----END PRIVATE KEY-----\n"
              .formatted(base64(pair.getPrivate().getEncoded())));
      write(publicFile(key.number()), StoredJson.canonical(key));
      for (int retired = 1; retired < key.number(); retired++) {
        Files.deleteIfExists(privateFile(retired));
      }
      return key;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java since 15 has Ed25519", e);
    }
  }

  private String signature(PublishedKey key, String document) throws IOException {
    Path file = privateFile(key.number());
    String encoded = Files.readString(file).replaceAll("-----[A-Z ]+-----|\\s", "");
    String signature;
    try {
      Signature signer = Signature.getInstance(PublishedKey.ALGORITHM);
      signer.initSign(
          KeyFactory.getInstance(PublishedKey.ALGORITHM)
              .generatePrivate(new PKCS8EncodedKeySpec(Base64.getDecoder().decode(encoded))));
      signer.update(document.getBytes(UTF_8));
      signature = base64(signer.sign());
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IllegalStateException(file + " is not an Ed25519 private key", e);
    }
    if (!key.verifies(document, signature)) {
      throw new IllegalStateException(file + " does not belong to " + publicFile(key.number()));
    }
    return signature;
  }

  /** A temporary file is private to its owner, and stays so when moved. */
  private void write(Path file, String text) throws IOException {
    Path draft = Files.createTempFile(folder, ".draft", null);
    Files.writeString(draft, text, WRITE, SYNC);
    Files.move(draft, file, ATOMIC_MOVE);
  }

  private Path publicFile(int number) {
    return folder.resolve("key-" + number + ".json");
  }

  private Path privateFile(int number) {
    return folder.resolve("key-" + number + ".private.pem");
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
