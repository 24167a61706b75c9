package org.ratedocket.web.letter;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;

/** Letters, for programs. */
@Path("/api/v1/filings")
@Produces(MediaType.APPLICATION_OCTET_STREAM)
public class LettersApi {
  private final Visitor visitor;
  private final Letters letters;

  LettersApi(Visitor visitor, Letters letters) {
    this.visitor = visitor;
    this.letters = letters;
  }

  @GET
  @Path("{id}/decision/letter")
  public Response decision(@RestPath UUID id) {
    return Transfers.download(letters.decision(visitor.caller(), id));
  }

  @GET
  @Path("{id}/receipts/{number}/letter")
  public Response receipt(@RestPath UUID id, @RestPath int number) {
    return Transfers.download(letters.receipt(visitor.caller(), id, number));
  }
}
