package org.ratedocket.domain.account;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An aircraft operator in the register, under the code that flight files use.
 *
 * @param organisation the company whose people see its invoices; empty if there is none
 */
public record Operator(Party party, String organisation, List<Weight> fleet, int revision) {
  /**
   * So many aircraft of one version of a type, as declared under a regime.
   *
   * @param filing the reference of the approved declaration; empty if an administrator imported it
   */
  public record Weight(
      String regime,
      String aircraftType,
      LocalDate declaredOn,
      BigDecimal mtow,
      int aircraft,
      String filing) {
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

  public Operator withoutWeightsOf(String filing) {
    return new Operator(
        party,
        organisation,
        fleet.stream().filter(weight -> !weight.filing().equals(filing)).toList(),
        revision + 1);
  }

  /** The latest declaration of each type, by type and weight. */
  public List<Weight> latest(String regime) {
    List<Weight> under = fleet.stream().filter(weight -> weight.regime().equals(regime)).toList();
    Map<String, LocalDate> last = new HashMap<>();
    under.forEach(
        weight ->
            last.merge(
                weight.aircraftType(),
                weight.declaredOn(),
                BinaryOperator.maxBy(Comparator.naturalOrder())));
    return under.stream()
        .filter(weight -> weight.declaredOn().equals(last.get(weight.aircraftType())))
        .sorted(Comparator.comparing(Weight::aircraftType).thenComparing(Weight::mtow))
        .toList();
  }

  public boolean belongsTo(String company) {
    return !organisation.isEmpty() && organisation.equals(company);
  }
}
