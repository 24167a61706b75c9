package org.ratedocket.persistence.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.PublishedKey;
import org.ratedocket.application.signing.Signed;

class KeyFolderTest {
  private static final Instant NOW = Instant.parse("2026-06-15T10:00:00Z");

  @TempDir Path home;
  private Path folder;
  private KeyFolder keys;

  @BeforeEach
  void makeTheFirstKey() throws IOException {
    folder = home.resolve("keys");
    keys = new KeyFolder(folder);
    keys.rotate(NOW);
  }

  @Test
  void aSignatureHoldsOnlyForItsTextAndItsKey() {
    Signed signed = keys.sign(Map.of("kind", "trial", "b", "Pošta", "a", 1));
    KeyRing ring = keys.keys();

    assertThat(signed.document()).isEqualTo("{\"a\":1,\"b\":\"Pošta\",\"kind\":\"trial\"}");
    assertThat(ring.signerOf(signed)).contains(ring.current());
    assertThat(
            List.of(
                new Signed(signed.document() + " ", signed.key(), signed.signature()),
                new Signed(signed.document(), "another", signed.signature()),
                new Signed(signed.document(), signed.key(), "AAAA"),
                new Signed(signed.document(), signed.key(), "not Base64")))
        .allSatisfy(forged -> assertThat(ring.signerOf(forged)).isEmpty());
  }

  @Test
  void afterARotationOldSignaturesHoldAndTheOldSecretIsGone() throws IOException {
    Signed old = keys.sign(Map.of());
    PublishedKey second = new KeyFolder(folder).rotate(NOW);

    assertThat(keys.sign(Map.of()).key()).isEqualTo(second.fingerprint()).isNotEqualTo(old.key());
    assertThat(keys.keys().signerOf(old)).isPresent();
    assertThat(folder.resolve("key-1.private.pem")).doesNotExist();
    for (Path path : List.of(folder, folder.resolve("key-2.private.pem"))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
          .endsWith("------");
    }
  }

  @Test
  void trustRunsOnlyForwardsAndOnlyThroughEndorsements() throws IOException {
    PublishedKey first = keys.keys().current();
    PublishedKey second = keys.rotate(NOW);
    PublishedKey third = keys.rotate(NOW);
    KeyFolder strangers = new KeyFolder(home.resolve("other"));
    strangers.rotate(NOW);
    PublishedKey stranger = strangers.rotate(NOW);

    assertThat(keys.keys().isUnbroken()).isTrue();
    assertThat(keys.keys().vouches(second.fingerprint(), third.fingerprint())).isTrue();
    assertThat(keys.keys().vouches(third.fingerprint(), second.fingerprint())).isFalse();
    assertThat(new KeyRing(List.of(first, stranger)).isUnbroken()).isFalse();
    assertThat(new KeyRing(List.of(first, third)).isUnbroken()).isFalse();
  }

  @Test
  void aMissingOrStrangeKeyIsNamed() throws IOException {
    KeyFolder other = new KeyFolder(home.resolve("other"));
    assertThatThrownBy(other::keys).hasMessageContaining("rotate-key --keys");

    other.rotate(NOW);
    Files.delete(folder.resolve("key-1.private.pem"));
    assertThatThrownBy(() -> keys.sign(Map.of())).hasMessageContaining("key-1.private.pem");
    Files.copy(home.resolve("other/key-1.private.pem"), folder.resolve("key-1.private.pem"));
    assertThatThrownBy(() -> keys.sign(Map.of())).hasMessageContaining("does not belong");
  }
}
