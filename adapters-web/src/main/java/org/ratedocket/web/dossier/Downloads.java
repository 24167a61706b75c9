package org.ratedocket.web.dossier;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.dossier.Dossiers;
import org.ratedocket.web.http.Transfers;

/** A dossier is finished on disk before any of it is sent, so that a failure is told as one. */
@Singleton
class Downloads {
  private static final String ZIP = "application/zip";

  private final Dossiers dossiers;

  Downloads(Dossiers dossiers) {
    this.dossiers = dossiers;
  }

  Response of(Caller caller, UUID id) throws IOException {
    return Transfers.download(ZIP, out -> dossiers.write(caller, id, out));
  }
}
