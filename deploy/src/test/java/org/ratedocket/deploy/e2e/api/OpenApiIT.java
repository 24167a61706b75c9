package org.ratedocket.deploy.e2e.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.parse;
import static org.ratedocket.deploy.e2e.api.Api.texts;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.compatibility.BreakingChanges;
import org.ratedocket.deploy.e2e.Stack;

/** The description is true. {@link Api} holds every answer of every other test to it. */
class OpenApiIT {
  @Test
  void describesExactlyTheRoutesInTheCode() {
    List<String> coded = new ArrayList<>();
    for (var type : new ClassFileImporter().importPackages("org.ratedocket.web")) {
      if (type.isAnnotatedWith(Path.class)) {
        for (Method method : type.reflect().getMethods()) {
          String path = (path(type.reflect()) + path(method)).replaceAll("/+", "/");
          for (Annotation annotation : method.getAnnotations()) {
            HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
            if (verb != null && path.startsWith("/api/")) {
              coded.add(verb.value() + " " + path.replaceAll(":[^}]*", ""));
            }
          }
        }
      }
    }
    assertThat(OpenApi.routes().stream().map(Object::toString))
        .contains("POST /api/v1/calculations")
        .containsExactlyInAnyOrderElementsOf(coded);
  }

  /** The kept description can be rewritten only by a change that breaks no program. */
  @Test
  void theKeptDescriptionIsTodaysAndNothingInItHasBroken() throws IOException {
    var kept = Stack.PROJECT.resolve("docs/openapi.json");
    assertThat(BreakingChanges.between(parse(Files.readString(kept)), OpenApi.DOCUMENT)).isEmpty();
    if (System.getProperty("docs.rewrite") != null) {
      Files.writeString(kept, OpenApi.DOCUMENT.toPrettyString() + "\n");
    }
    assertThat(parse(Files.readString(kept)).equals(OpenApi.DOCUMENT))
        .as("docs/openapi.json is up to date; rewrite it with -Ddocs.rewrite")
        .isTrue();
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    assertThat(OpenApi.DOCUMENT.findParents("$ref"))
        .isNotEmpty()
        .allSatisfy(node -> assertThat(OpenApi.resolve(node).isObject()).as("%s", node).isTrue());
  }

  @Test
  void everyCalculatorHasItsDeclarationAndItsRequestSchema() {
    List<String> ids = texts(Api.get(null, "/calculators").get("items"), "id");
    assertThat(texts(OpenApi.DOCUMENT.at("/components/schemas/CalculationRequest/oneOf"), "$ref"))
        .containsExactlyElementsOf(ids.stream().map(id -> "#/components/schemas/" + id).toList());
    for (String id : ids) {
      JsonNode schema = OpenApi.DOCUMENT.at("/components/schemas/" + id + "/properties/inputs");
      TestFiling.example(id)
          .fieldNames()
          .forEachRemaining(
              name -> assertThat(schema.get("properties").has(name)).as(id + name).isTrue());
    }
  }

  @Test
  void anAnswerThatDepartsFromItsSchemaIsCaught() {
    JsonNode wrong =
        parse("{\"action\": \"sing\", \"reasons\": 1, \"by\": {\"id\": \"\", \"age\": 1}}");
    assertThat(OpenApi.departures(wrong, OpenApi.DOCUMENT.at("/components/schemas/Statement"), ""))
        .contains("/at is missing", "/by/name is missing", "/by/age is not described")
        .anyMatch(fault -> fault.startsWith("/action is not one of"))
        .anyMatch(fault -> fault.startsWith("/reasons is not"));
  }

  private static String path(AnnotatedElement element) {
    Path path = element.getAnnotation(Path.class);
    return path == null ? "" : "/" + path.value();
  }
}
