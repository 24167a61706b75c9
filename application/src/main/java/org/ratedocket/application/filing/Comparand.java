package org.ratedocket.application.filing;

import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.translation.Translation;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.form.Entries;

/**
 * One side of a comparison: a sealed version, with its figures as claimed or as allowed.
 *
 * @param filing as the caller may see it
 * @param allowance the decision's, where that is what is compared
 */
public record Comparand(FilingView filing, Version version, @Nullable Allowance allowance) {
  public Entries entries() {
    return allowance == null ? version.entries() : allowance.entries();
  }

  public Report report() {
    return allowance == null ? version.report() : allowance.report();
  }

  /** A version that was approved without adjustments is allowed as it stands. */
  public boolean isAllowed() {
    return allowance != null
        || (filing.filing().status() == Status.APPROVED
            && version.number() == filing.filing().versions());
  }

  Comparand translated() {
    Translation translation = new Translation(filing.type());
    return new Comparand(
        filing,
        translation.of(version),
        allowance == null ? null : translation.of(allowance, version.entries()));
  }
}
