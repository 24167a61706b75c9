package org.ratedocket.domain.law;

import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.text.Text;

/** What we take a doubtful or misprinted passage to mean, and why. */
public record Reading(String id, Text title, Citation citation) {
  /** What the passage says, in our words. */
  public Text passage() {
    return title.part("passage");
  }

  public Text meaning() {
    return title.part("meaning");
  }

  public Text why() {
    return title.part("why");
  }

  // Written out so that the id comes first: every figure of every flight compares readings.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Reading that
            && id.equals(that.id)
            && title.equals(that.title)
            && citation.equals(that.citation));
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
