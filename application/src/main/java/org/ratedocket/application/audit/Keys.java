package org.ratedocket.application.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.History;
import org.ratedocket.application.history.Installation;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.PublishedKey;
import org.ratedocket.application.signing.Signer;
import org.ratedocket.application.storage.Transactions;

/** Publishes the signing keys, and enters each new one in the history. */
public record Keys(Transactions transactions, History history, Signer signer) {
  static final String STREAM = "keys";
  static final String FINGERPRINT = "fingerprint";

  /** For anyone, signed in or not. */
  public KeyRing published() {
    return signer.keys();
  }

  public PublishedKey key(String fingerprint) {
    return published().find(fingerprint).orElseThrow(() -> Labels.notFound("noSuchKey"));
  }

  /** Keys are made with no database at hand, so the app records them when it finds them. */
  public List<Event> record() {
    List<PublishedKey> keys = published().keys();
    return transactions.run(
        () -> {
          history.lock(STREAM);
          List<String> known =
              history.read(STREAM).stream()
                  .map(event -> event.act().details().getOrDefault(FINGERPRINT, ""))
                  .toList();
          List<Event> added = new ArrayList<>();
          for (PublishedKey key : keys) {
            if (!known.contains(key.fingerprint())) {
              Map<String, String> details =
                  Map.of(
                      "number",
                      Integer.toString(key.number()),
                      FINGERPRINT,
                      key.fingerprint(),
                      "publicKey",
                      key.publicKey());
              added.add(
                  history.append(
                      STREAM,
                      Installation.act(
                          key.number() == 1 ? "makeKey" : "rotateKey", key.since(), details)));
            }
          }
          return added;
        });
  }
}
