package org.ratedocket.application.dossier;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Head;
import org.ratedocket.application.replay.Replayed;

/**
 * What the check of a dossier found.
 *
 * @param manifest null if there is none that can be read; believe it only if the dossier is intact
 * @param signer the fingerprint of the key that signed the manifest; null if none did
 * @param events those of the dossier; none if the check ended before it came to them
 * @param replays the same
 */
public record Verification(
    @Nullable Manifest manifest,
    @Nullable String signer,
    List<Problem> problems,
    List<Event> events,
    List<Replayed> replays) {

  public boolean isIntact() {
    return problems.isEmpty();
  }

  /** How many events come without their details. */
  public long withheld() {
    return events.stream().filter(event -> event.content() == null).count();
  }

  /** How many numbers the chains skip. No hash links the events on either side of such a gap. */
  public long skipped() {
    return manifest == null
        ? 0
        : manifest.heads().stream().mapToLong(Head::number).sum() - events.size();
  }
}
