package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An aircraft operator in the register, under the code that flight files use.
 *
 * @param organisation the company whose people see its invoices; empty if there is none
 */
public record Operator(Party party, String organisation, List<Weight> fleet, int revision) {
  /** So many aircraft of one version of a type, as declared under a regime. */
  public record Weight(
      String regime, String aircraftType, LocalDate declaredOn, BigDecimal mtow, int aircraft) {
    List<Object> declaration() {
      return List.of(regime, aircraftType, declaredOn);
    }
  }

  public String code() {
    return party.code();
  }

  /** Earlier declarations stay for earlier flights; one of the same type and day is replaced. */
  public Operator declaring(List<Weight> weights) {
    Set<List<Object>> replaced =
        weights.stream().map(Weight::declaration).collect(Collectors.toSet());
    Stream<Weight> kept = fleet.stream().filter(weight -> !replaced.contains(weight.declaration()));
    return new Operator(
        party, organisation, Stream.concat(kept, weights.stream()).toList(), revision + 1);
  }
}
