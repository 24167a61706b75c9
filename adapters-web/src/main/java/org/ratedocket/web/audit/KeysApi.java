package org.ratedocket.web.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.application.audit.Keys;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.PublishedKey;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.json.Json;

/** The public halves of the signing keys, for anyone. */
@Path("/api/v1/keys")
public class KeysApi {
  private final Keys keys;

  KeysApi(Keys keys) {
    this.keys = keys;
  }

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  public ObjectNode list() {
    KeyRing ring = keys.published();
    return Json.items(ring.keys(), key -> AuditJson.key(ring, key), null);
  }

  @GET
  @Path("{fingerprint}/pem")
  public Response pem(@RestPath String fingerprint) {
    PublishedKey key = keys.key(fingerprint);
    return Transfers.download(
        new Upload("ratedocket-key-" + key.number() + ".pem", key.pem().getBytes(UTF_8)));
  }
}
