package org.ratedocket.application.replay;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Codes;

/**
 * The replay of one version, or of what the decision on it allows.
 *
 * @param sealedRevision of the calculator; null if the record cannot be read
 * @param revision of the calculator in this release; null if there is none
 * @param notes what the differences cannot tell, in words
 */
public record Replayed(
    UUID filing,
    String reference,
    int version,
    Part part,
    Agreement agreement,
    @Nullable Integer sealedRevision,
    @Nullable Integer revision,
    List<String> notes,
    List<Difference> differences) {

  /** Which sealed record it is. */
  public enum Part {
    VERSION,
    DECISION
  }

  public String title() {
    return Labels.say("part." + Codes.of(part), reference, version);
  }

  public boolean differs() {
    return agreement != Agreement.SAME;
  }

  /** With only these of its differences. */
  public Replayed with(List<Difference> some) {
    return new Replayed(
        filing, reference, version, part, agreement, sealedRevision, revision, notes, some);
  }
}
