package org.ratedocket.application.signing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.time.Instant;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * The public half of a signing key.
 *
 * @param number from 1
 * @param publicKey its X.509 SubjectPublicKeyInfo, in Base64
 * @param endorsement the signature of {@link #statement} by the key before; null for the first
 */
public record PublishedKey(
    int number, Instant since, String publicKey, @Nullable String endorsement) {
  public static final String ALGORITHM = "Ed25519";

  /** Refuses a key that is not in Base64. */
  public PublishedKey {
    requireNonNull(since);
    if (Base64.getDecoder().decode(publicKey).length == 0) {
      throw new IllegalArgumentException("The key is empty");
    }
  }

  /** The SHA-256 of the SubjectPublicKeyInfo. */
  public String fingerprint() {
    return Hashes.sha256(Base64.getDecoder().decode(publicKey));
  }

  public String pem() {
    return "-----BEGIN PUBLIC KEY-----\n" + publicKey + "\n-----END PUBLIC KEY-----\n";
  }

  /** What the key before signs to vouch for this one, as canonical JSON. */
  public String statement() {
    return "{\"fingerprint\":\"%s\",\"format\":1,\"kind\":\"key\",\"number\":%s,\"since\":\"%s\"}"
        .formatted(fingerprint(), number, since);
  }

  /** False also for a signature or a key that is malformed. */
  public boolean verifies(String document, String signature) {
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(
          KeyFactory.getInstance(ALGORITHM)
              .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(publicKey))));
      verifier.update(document.getBytes(UTF_8));
      return verifier.verify(Base64.getDecoder().decode(signature));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return false;
    }
  }
}
