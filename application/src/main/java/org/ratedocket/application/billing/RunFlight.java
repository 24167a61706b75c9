package org.ratedocket.application.billing;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.FlightColumns;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Priced;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * A flight as a run holds it.
 *
 * @param debtor null unless someone pays
 * @param exemption its ground, in words
 * @param causes why it is held, in words
 * @param basis the number of the reference data that it was last tried with
 */
public record RunFlight(
    FlightRow given,
    State state,
    @Nullable String debtor,
    @Nullable String exemption,
    List<Charge> charges,
    List<String> causes,
    int basis) {
  /** Every row of a file ends as one of these. */
  public enum State {
    PRICED,
    EXEMPT,
    HELD;

    public Text label() {
      return Labels.BILLING.text("state." + Codes.of(this));
    }
  }

  static RunFlight of(Priced.Settled settled, int basis, Phrases phrases) {
    Text ground = settled.price().exemption();
    return new RunFlight(
        settled.flight(),
        ground == null ? State.PRICED : State.EXEMPT,
        settled.debtor(),
        ground == null ? null : phrases.of(ground),
        settled.price().charges(),
        List.of(),
        basis);
  }

  static RunFlight held(FlightRow flight, List<Text> causes, int basis, Phrases phrases) {
    return new RunFlight(
        flight,
        State.HELD,
        null,
        null,
        List.of(),
        causes.stream().map(phrases::of).toList(),
        basis);
  }

  public String reference() {
    return given.text(FlightColumns.ID.name());
  }

  /** Null while it is held: a flight that has no price does not cost nothing. */
  public @Nullable BigDecimal amount() {
    return state == State.HELD ? null : Charge.sum(charges);
  }
}
