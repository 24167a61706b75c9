package org.ratedocket.application.dossier;

import java.util.Base64;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.PublishedKey;

/** Holds the manifest against its signature, the files against the manifest, and the keys. */
record ManifestCheck(Examination dossier) {
  /** What every format of manifest has. */
  private static final Pattern FORMAT = Pattern.compile("\"format\":(\\d{1,9}),");

  Optional<Manifest> manifest() {
    Stream.of(Layout.MANIFEST, Layout.SIGNATURE, Layout.SIGNING_KEY)
        .forEach(path -> dossier.require(dossier.has(path), Problem.Kind.REMOVED, path));
    if (!dossier.has(Layout.MANIFEST)) {
      return Optional.empty();
    }
    Matcher format = FORMAT.matcher(dossier.files().text(Layout.MANIFEST).orElse(""));
    if (format.find() && Integer.parseInt(format.group(1)) > Manifest.FORMAT) {
      dossier.report(Problem.Kind.LATER_FORMAT, Layout.MANIFEST);
      return Optional.empty();
    }
    Optional<Manifest> manifest =
        dossier
            .read(Layout.MANIFEST, Manifest.class)
            .filter(read -> read.kind().equals(Manifest.KIND) && read.format() == Manifest.FORMAT);
    dossier.require(manifest.isPresent(), Problem.Kind.UNREADABLE, Layout.MANIFEST);
    return manifest;
  }

  /** The fingerprint of the key, if it did sign the manifest. */
  Optional<String> signer() {
    Optional<String> signature =
        dossier.files().bytes(Layout.SIGNATURE).map(Base64.getEncoder()::encodeToString);
    if (signature.isEmpty() || !dossier.has(Layout.SIGNING_KEY)) {
      return Optional.empty();
    }
    String manifest = dossier.files().text(Layout.MANIFEST).orElse("");
    Optional<String> signer =
        dossier
            .files()
            .text(Layout.SIGNING_KEY)
            .flatMap(Verifier::key)
            .filter(key -> key.verifies(manifest, signature.get()))
            .map(PublishedKey::fingerprint);
    dossier.require(signer.isPresent(), Problem.Kind.BAD_SIGNATURE, Layout.MANIFEST);
    return signer;
  }

  void files(Manifest manifest) {
    Set<String> listed = new HashSet<>(Set.of(Layout.MANIFEST, Layout.SIGNATURE));
    for (Manifest.Listed file : manifest.files()) {
      listed.add(file.path());
      dossier.require(
          dossier.has(file.path()) && dossier.hash(file.path()).equals(file.sha256()),
          dossier.has(file.path()) ? Problem.Kind.CHANGED : Problem.Kind.REMOVED,
          file.path());
    }
    dossier
        .files()
        .hashes()
        .keySet()
        .forEach(path -> dossier.require(listed.contains(path), Problem.Kind.ADDED, path));
  }

  /** The signer must be the last key, or a forger could put the real keys after their own. */
  Optional<KeyRing> keys(String signer) {
    Optional<KeyRing> keys = dossier.read(Layout.KEYS, KeyRing.class);
    keys.ifPresent(
        ring -> {
          dossier.require(
              ring.isUnbroken() && ring.current().fingerprint().equals(signer),
              Problem.Kind.BROKEN_KEYS,
              Layout.KEYS);
          ring.keys()
              .forEach(key -> dossier.expect(Layout.key(key.number()), Hashes.sha256(key.pem())));
        });
    return keys;
  }
}
