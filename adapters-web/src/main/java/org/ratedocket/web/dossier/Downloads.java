package org.ratedocket.web.dossier;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.dossier.Dossiers;

/** A dossier is finished on disk before any of it is sent, so that a failure is told as one. */
@Singleton
class Downloads {
  private static final String ZIP = "application/zip";

  private final Dossiers dossiers;

  Downloads(Dossiers dossiers) {
    this.dossiers = dossiers;
  }

  Response of(Caller caller, UUID id) throws IOException {
    Path file = Files.createTempFile("ratedocket-dossier", ".zip");
    String name;
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      name = dossiers.write(caller, id, out);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Files.delete(file);
      throw e;
    }
    long size = Files.size(file);
    return Response.ok(Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE), ZIP)
        .header(HttpHeaders.CONTENT_LENGTH, size)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
        .build();
  }
}
