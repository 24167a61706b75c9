package org.ratedocket.web.billing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.net.URLEncoder;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.domain.billing.FlightColumns;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Pages;

/** What the templates ask of runs and flights. */
@TemplateExtension
final class RunTags {
  private RunTags() {}

  static String colour(Run run) {
    return switch (run.status()) {
      case READING, PRICING -> "blue";
      case STOPPED -> "red";
      case READY -> "yellow";
      case ISSUED -> "green";
      case CANCELLED -> "grey";
    };
  }

  static boolean stands(Run run, String status) {
    return Codes.of(run.status()).equals(status);
  }

  static String colour(RunFlight flight) {
    return switch (flight.state()) {
      case PRICED -> "green";
      case EXEMPT -> "grey";
      case HELD -> "orange";
    };
  }

  /** Groups its digits. */
  static String grouped(Integer count) {
    return Pages.say(BigDecimal.valueOf(count));
  }

  static String inQuery(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  /** As it was written, if it is no date. */
  static String day(RunFlight flight) {
    return FlightColumns.day(flight.given())
        .map(Pages::say)
        .orElse(flight.given().text(FlightColumns.DATE.name()));
  }
}
