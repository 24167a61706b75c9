package org.ratedocket.deploy.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakingChangesTest {
  private static final String RELEASED =
      """
      {"paths": {"/a": {"post": {"security": [],
        "parameters": [{"in": "query", "name": "limit", "schema": {"type": "integer", "maximum": 200}}],
        "requestBody": {"content": {"application/json": {"schema":
          {"required": ["kind"], "properties": {"kind": {"enum": ["one", "two"]}, "note": {"type": ["string", "null"]}}}}}},
        "responses": {"200": {"content": {"text/json": {"schema": {"$ref": "#/Node"}}}}}}}},
       "Node": {"required": ["id"], "properties": {"id": {"type": "number"}, "parts": {"items": {"$ref": "#/Node"}}}}}""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "/a"               | "/b"                              | post /a is gone
      "security": [],    | ''                                | now needs a token
      "limit"            | "most"                            | query limit is gone
      "limit",           | "limit", "required": true,        | query limit is now required
      200}               | 100}                              | tighter maximum
      ["kind"]           | ["kind", "note"]                  | body requires more
      "one", "two"       | "one"                             | body/kind has lost a value
      ["string", "null"] | "string"                          | body/note has another type
      "200"              | "201"                             | 200 is gone
      ["id"]             | []                                | 200 may lack a member
      "number"           | ["number", "null"]                | 200/id has another type
      "parts"            | "children"                        | 200/parts is gone
      200}               | 500}                              |
      "one", "two"       | "one", "two", "three"             |
      ["kind"]           | []                                |
      "parts"            | "more": {"type": "string"}, "parts" |
      """)
  void whatBreaksAProgramIsFoundAndWhatAddsIsNot(String old, String changed, String told)
      throws IOException {
    ObjectMapper json = new ObjectMapper();
    assertThat(RELEASED).contains(old);
    List<String> found =
        BreakingChanges.between(
            json.readTree(RELEASED), json.readTree(RELEASED.replace(old, changed)));
    if (told == null) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found).singleElement().asString().contains(told);
    }
  }
}
