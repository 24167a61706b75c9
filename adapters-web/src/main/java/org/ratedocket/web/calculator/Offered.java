package org.ratedocket.web.calculator;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.limit.Sizes;
import org.ratedocket.application.settings.Switchboard;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Form;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.json.CalculationRequest;
import org.ratedocket.web.json.Json;

/** The calculators that the public may use: those of the regimes that are on. */
@Singleton
public class Offered {
  private final Catalogue catalogue;
  private final Switchboard switchboard;

  Offered(Catalogue catalogue, Switchboard switchboard) {
    this.catalogue = catalogue;
    this.switchboard = switchboard;
  }

  public static String href(Calculator calculator) {
    return "/calculators/" + calculator.id();
  }

  public Catalogue all() {
    return switchboard.on();
  }

  /** For an id in an address. */
  public Calculator named(String id) {
    Calculator calculator = installed(id);
    switchboard.requireOn(calculator);
    return calculator;
  }

  Calculator installed(String id) {
    return Parameters.found(() -> catalogue.calculator(id));
  }

  public Entries example(Calculator calculator) {
    return CalculationRequest.example(calculator, catalogue).entries();
  }

  public boolean isExample(Calculator calculator, Entries entries) {
    Form form = calculator.form();
    return form.tidy(entries).equals(form.tidy(example(calculator)));
  }

  /** Whether companies file what it calculates. */
  boolean isFiled(Calculator calculator) {
    return catalogue.filingTypes().stream()
        .anyMatch(
            type ->
                type.calculator().id().equals(calculator.id()) && !type.procedure().byAuthority());
  }

  /** A request to the public API, within its limits. */
  public CalculationRequest request(JsonNode json) {
    CalculationRequest request = CalculationRequest.of(json, catalogue);
    switchboard.requireOn(request.calculator());
    Sizes.require(request.entries());
    return request;
  }

  /** The JSON that anyone may send. */
  public static JsonNode read(InputStream body, String... names) throws IOException {
    return Json.readObject(new ByteArrayInputStream(Sizes.read(body)), names);
  }
}
