package org.ratedocket.web.api;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Description;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;

/** Adds each calculator's request to the OpenAPI description, from its declaration. */
public final class InputSchemas implements OASFilter {
  @Override
  public void filterOpenAPI(OpenAPI api) {
    ApiSubjects.addTo(api);
    Components components = api.getComponents();
    Schema any = OASFactory.createSchema();
    for (Calculator calculator : Catalogue.installed().calculators()) {
      Description description = Description.of(calculator, Wording.ENGLISH);
      Schema request =
          typed(SchemaType.OBJECT)
              .title(description.title())
              .description(description.purpose())
              .required(List.of("calculator", "inputs"))
              .addProperty(
                  "calculator", typed(SchemaType.STRING).enumeration(List.of(calculator.id())))
              .addProperty(
                  "inputs",
                  object(
                      description.sections().stream()
                          .flatMap(section -> section.inputs().stream())
                          .toList()));
      components.addSchema(calculator.id(), request);
      any.addOneOf(OASFactory.createSchema().ref(calculator.id()));
    }
    components.addSchema("CalculationRequest", any);
  }

  private static Schema object(List<Term> terms) {
    Schema object = typed(SchemaType.OBJECT);
    terms.forEach(term -> object.addProperty(term.name(), schema(term)));
    terms.stream().filter(Term::required).forEach(term -> object.addRequired(term.name()));
    return object;
  }

  private static Schema schema(Term term) {
    Schema schema =
        switch (term.kind()) {
          case "table" -> typed(SchemaType.ARRAY).items(object(term.columns()));
          case "amount" -> typed(SchemaType.STRING).addType(SchemaType.NUMBER);
          case "year" -> typed(SchemaType.STRING).addType(SchemaType.INTEGER);
          case "day" -> typed(SchemaType.STRING).format("date");
          case "flag" -> typed(SchemaType.BOOLEAN);
          case "choice" ->
              typed(SchemaType.STRING)
                  .enumeration(term.options().stream().<Object>map(Term.Option::code).toList());
          default -> typed(SchemaType.STRING);
        };
    String description =
        Stream.concat(Stream.of(term.help()), term.rules().stream()).collect(joining(" ")).strip();
    return schema.title(term.heading()).description(description.isEmpty() ? null : description);
  }

  private static Schema typed(SchemaType type) {
    return OASFactory.createSchema().addType(type);
  }
}
