package org.ratedocket.domain.billing;

import static org.ratedocket.domain.billing.Billing.TERMS;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Unreadable;

/** The columns that a file of flights has under every regime. */
public final class FlightColumns {
  public static final Field<String> ID = TERMS.words("id");
  public static final Field<LocalDate> DATE = TERMS.day("date");
  public static final Field<String> FROM = TERMS.words("from").optional();
  public static final Field<String> TO = TERMS.words("to").optional();
  public static final Field<String> OPERATOR = TERMS.words("operator").optional();
  static final Field<String> CALLSIGN = TERMS.words("callsign").optional();

  /** An airline's designator and a flight number. A registration, such as GABCD, has no digit. */
  private static final Pattern OF_AN_AIRLINE = Pattern.compile("[A-Z]{3}\\d[A-Z\\d]{0,3}");

  private FlightColumns() {}

  /** As stated, or else as the call sign shows; empty if neither tells. */
  public static String operator(FlightRow flight) {
    String stated = flight.text(OPERATOR.name());
    String callsign = flight.text(CALLSIGN.name());
    return stated.isEmpty() && OF_AN_AIRLINE.matcher(callsign).matches()
        ? callsign.substring(0, 3)
        : stated.toUpperCase(Locale.ROOT);
  }

  /** Empty if it is missing or cannot be read. */
  public static Optional<LocalDate> day(FlightRow flight) {
    String text = flight.text(DATE.name());
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(DATE.kind().read(text));
    } catch (Unreadable e) {
      return Optional.empty();
    }
  }
}
