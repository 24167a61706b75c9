package org.ratedocket.web.audit;

import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.audit.Checkpoints;
import org.ratedocket.application.audit.HistoryCheck;
import org.ratedocket.application.audit.Inspection;
import org.ratedocket.web.http.Transfers;

/**
 * Checkpoints go to and from the auditor through temporary files, since they grow with the history.
 */
final class CheckpointFiles {
  private CheckpointFiles() {}

  /**
   * It is written whole first, so that a list that was tampered with gives an error and no file.
   */
  static Response download(Checkpoints checkpoints, Caller caller, int number) throws IOException {
    Path file = Files.createTempFile("checkpoint", null);
    try {
      String name = checkpoints.write(caller, number, file);
      return Transfers.download(
          name, Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE));
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  static HistoryCheck check(Inspection inspection, Caller caller, InputStream body)
      throws IOException {
    inspection.requireAllowed(caller);
    Path file = Files.createTempFile("checkpoint", null);
    try {
      try (OutputStream out = Files.newOutputStream(file)) {
        body.transferTo(out);
      }
      return inspection.begin(caller, file);
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
