package org.ratedocket.application.translation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.reference.Supplied;
import org.ratedocket.application.wording.Addressee;
import org.ratedocket.application.wording.Language;

class OriginsTest {
  private static final Origins ORIGINS =
      new Origins(Catalogue.installed().filingType("bo-fare-indexation").calculator().form());

  @Test
  void aSealedOriginIsShownWithItsReferenceAndItsDate() {
    Supplied shown =
        inFrench(
            "Approved base fare, Number of the indexation",
            "From tariff study RD-2025-000004 as approved, whose fares run from 1 October 2025.");
    assertThat(shown.title()).isEqualTo("Tarif de base approuvé, Numéro de l’indexation");
    assertThat(shown.origin()).contains("étude tarifaire RD-2025-000004", "1er octobre 2025");
  }

  @Test
  void wordsThatNoMessageGivesStayAsSealed() {
    Supplied shown = inFrench("Approved base fare, An older label", "From an older wording.");
    assertThat(List.of(shown.title(), shown.origin()))
        .containsExactly("Approved base fare, An older label", "From an older wording.");
  }

  private static Supplied inFrench(String title, String origin) {
    return Addressee.reading(Language.FRENCH)
        .gets(
            () ->
                ORIGINS.reworded(
                    new Supplied(
                        List.of("baseFare", "baseMinimumFare", "semester"), title, origin, null)));
  }
}
