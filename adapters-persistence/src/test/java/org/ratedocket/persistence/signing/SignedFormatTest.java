package org.ratedocket.persistence.signing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.Signed;

/**
 * People keep these files for years. Never edit a sample: when a format gains a member, add one.
 */
class SignedFormatTest {
  private static final Path SAMPLES = Path.of("src/test/resources/stored/signed");
  private static final CanonicalJson JSON = new StoredCanonicalJson();

  @ParameterizedTest
  @CsvSource({"receipt.json, Receipt", "checkpoint.json, Checkpoint"})
  void aKeptFileStillVerifiesAndOpensWhole(String sample, String type) throws Exception {
    Signed signed =
        JSON.read(Files.readString(SAMPLES.resolve(sample)), Signed.class).orElseThrow();
    KeyRing keys = new KeyFolder(SAMPLES).keys();

    assertThat(keys.keys()).hasSize(2);
    assertThat(keys.isUnbroken()).isTrue();
    assertThat(keys.signerOf(signed)).isPresent();
    Object opened =
        JSON.read(signed.document(), Class.forName("org.ratedocket.application.audit." + type))
            .orElseThrow();
    assertThat(JSON.write(opened)).isEqualTo(signed.document());
  }
}
