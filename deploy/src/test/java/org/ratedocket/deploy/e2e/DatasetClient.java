package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ratedocket.deploy.local.DemoAccount;

/** One dataset through the API. Closing it puts back the rows it had, as all tests share them. */
public final class DatasetClient implements AutoCloseable {
  private final String path;
  private final int first;

  public DatasetClient(String id) {
    path = "/api/v1/reference-data/" + id;
    first = version();
  }

  String path() {
    return path;
  }

  int version() {
    return get(ADMIN, "").getInt("version");
  }

  JsonPath get(DemoAccount who, String part) {
    return Stack.as(who).get(path + part).then().statusCode(200).extract().jsonPath();
  }

  RequestSpecification sending(DemoAccount who, String name, byte[] file) {
    return Stack.as(who)
        .contentType("application/octet-stream")
        .queryParam("name", name)
        .body(file);
  }

  Response preview(String csv, String mode) {
    return sending(ADMIN, "rates.csv", csv.getBytes(UTF_8))
        .queryParam("mode", mode)
        .post(path + "/import-previews");
  }

  Response confirm(String csv, String mode, int seen) {
    return sending(ADMIN, "rates.csv", csv.getBytes(UTF_8))
        .queryParams("mode", mode, "version", seen, "choice.decimal", "point")
        .post(path + "/imports");
  }

  /** Adds or corrects days of a series, and gives the new version. */
  public int merge(String... lines) {
    return confirm("date,value\n" + String.join("\n", lines), "merge", version())
        .then()
        .statusCode(201)
        .extract()
        .path("number");
  }

  /** All rows of a series' version, by day. */
  Map<String, String> values(int version) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String next = path + "/versions/" + version + "/rows"; next != null; ) {
      JsonPath page = Stack.as(ADMIN).get(next).then().statusCode(200).extract().jsonPath();
      page.<Map<String, String>>getList("items.values")
          .forEach(row -> values.put(row.get("date"), row.get("value")));
      next = page.getString("next");
    }
    return values;
  }

  @Override
  public void close() {
    if (first > 0 && version() > first) {
      String csv =
          values(first).entrySet().stream()
              .map(day -> day.getKey() + "," + day.getValue())
              .collect(joining("\n", "date,value\n", ""));
      confirm(csv, "replace", version()).then().statusCode(201);
    }
  }
}
