package org.ratedocket.domain.filing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the public register shows of a decided filing. All else stays private, since the figures
 * behind a tariff are the company's costs. A value is named {@code name} or {@code table/column}.
 *
 * @param publicFrom the result that gives the day before which it stays hidden; null if none does
 */
public record Disclosure(List<String> results, List<String> inputs, @Nullable String publicFrom) {
  public static Disclosure ofResults(String... names) {
    return new Disclosure(List.of(names), List.of(), null);
  }

  public Disclosure andInputs(String... names) {
    return new Disclosure(results, List.of(names), publicFrom);
  }

  public Disclosure hiddenUntil(String result) {
    return new Disclosure(results, inputs, result);
  }
}
