package org.ratedocket.web.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.form.Entries;

/** {@code {"calculator": ..., "inputs": {...}}}. A {@code note} is allowed and ignored. */
public record CalculationRequest(Calculator calculator, Entries entries) {
  public static CalculationRequest read(InputStream json, Catalogue catalogue) throws IOException {
    return of(Json.readObject(json, "calculator", "inputs", "note"), catalogue);
  }

  public static CalculationRequest of(JsonNode request, Catalogue catalogue) {
    return new CalculationRequest(
        catalogue.calculator(Json.text(request, "calculator")),
        EntriesJson.read(request.path("inputs")));
  }

  /** The calculator's own example, whose figures are made up. */
  public static CalculationRequest example(Calculator calculator, Catalogue catalogue) {
    try (InputStream json =
        Calculator.class.getClassLoader().getResourceAsStream(calculator.exampleResource())) {
      return read(requireNonNull(json, calculator.exampleResource()), catalogue);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
