package org.ratedocket.application.signing;

import java.util.List;
import java.util.Optional;

/**
 * Every key that an installation has signed with. It needs no server, so a copy verifies offline.
 *
 * @param keys earliest first; never empty
 */
public record KeyRing(List<PublishedKey> keys) {
  public KeyRing {
    keys = List.copyOf(keys);
    if (keys.isEmpty()) {
      throw new IllegalArgumentException("There is no key");
    }
  }

  public PublishedKey current() {
    return keys.get(keys.size() - 1);
  }

  public Optional<PublishedKey> find(String fingerprint) {
    return keys.stream().filter(key -> key.fingerprint().equals(fingerprint)).findFirst();
  }

  /** The key of this ring that made the signature; empty if none did. */
  public Optional<PublishedKey> signerOf(Signed signed) {
    return find(signed.key()).filter(key -> key.verifies(signed.document(), signed.signature()));
  }

  /** Whether each key after the first was signed by the one before. */
  public boolean isUnbroken() {
    return vouches(keys.get(0).fingerprint(), current().fingerprint());
  }

  /**
   * Whether the second key is the first, or follows from it by endorsements. Trust never runs
   * backwards: anyone can make a key and endorse a real one with it.
   */
  public boolean vouches(String trusted, String fingerprint) {
    PublishedKey reached = null;
    for (PublishedKey key : keys) {
      String endorsement = key.endorsement();
      boolean follows =
          reached != null && endorsement != null && reached.verifies(key.statement(), endorsement);
      reached = follows || key.fingerprint().equals(trusted) ? key : null;
      if (reached != null && key.fingerprint().equals(fingerprint)) {
        return true;
      }
    }
    return false;
  }
}
