package org.ratedocket.application.billing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that flights are priced by, besides the law. It never changes; a run takes another when the
 * authority's data has moved on.
 *
 * @param operators the codes in the register, in order
 * @param fleets the declarations of weights, as rows of the calculators' table {@code fleets}
 */
public record Basis(
    List<Source> sources, List<String> operators, List<Map<String, String>> fleets) {
  /**
   * A version of a dataset.
   *
   * @param version 0 if none was loaded
   * @param sha256 of all its rows
   */
  public record Source(String dataset, String title, int version, @Nullable String sha256) {}
}
