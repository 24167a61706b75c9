package org.ratedocket.deploy.e2e.api;

import static org.ratedocket.deploy.local.DemoAccount.ADMIN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.ratedocket.deploy.local.DemoAccount;

/** The post, enrolled in one more type until this is closed. */
final class Enrolled implements AutoCloseable {
  private final JsonNode before = post().get("filingTypes");

  Enrolled(String type) {
    save(((ArrayNode) before.deepCopy()).add(type));
  }

  @Override
  public void close() {
    save(before);
  }

  private static void save(JsonNode types) {
    Api.json(
        Api.send(
            ADMIN, "PUT", "/organisations/post", ((ObjectNode) post()).set("filingTypes", types)));
  }

  private static JsonNode post() {
    return Api.get(DemoAccount.POST_FILER, "/organisations").at("/items/0");
  }
}
