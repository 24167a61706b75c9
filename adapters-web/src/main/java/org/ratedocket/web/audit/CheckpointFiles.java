package org.ratedocket.web.audit;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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

  static Response download(Checkpoints checkpoints, Caller caller, int number) throws IOException {
    return Transfers.download(
        MediaType.APPLICATION_OCTET_STREAM, out -> checkpoints.write(caller, number, out));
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
