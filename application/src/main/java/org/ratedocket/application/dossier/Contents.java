package org.ratedocket.application.dossier;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Status;

/**
 * What one reader's dossier holds of a filing. Nothing else may go into it.
 *
 * @param versions earliest first; never empty
 * @param events earliest first
 * @param paperFiles the files of the papers that the reader may see
 * @param receipts in the order of their numbers, from 1
 */
public record Contents(
    Copy copy,
    Status status,
    List<Versions.Sealed> versions,
    Decisions.@Nullable Sealed decision,
    List<Event> events,
    List<Attachment> paperFiles,
    List<Signed> receipts) {

  public Version latest() {
    return versions.get(versions.size() - 1).version();
  }

  public List<Attachment> attachments() {
    return Stream.concat(
            versions.stream().flatMap(each -> each.version().attachments().stream()),
            paperFiles.stream())
        .toList();
  }
}
