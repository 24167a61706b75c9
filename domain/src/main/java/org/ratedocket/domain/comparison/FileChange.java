package org.ratedocket.domain.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Attachment;

/**
 * What became of an attachment between two versions.
 *
 * @param before null if it was added
 * @param after null if it was removed
 */
public record FileChange(Kind kind, @Nullable Attachment before, @Nullable Attachment after) {
  /** The closest likeness first. */
  public enum Kind {
    SAME,
    /** The same content, under another name or for another purpose. */
    RENAMED,
    /** Another content, under the same name or as the same piece of evidence. */
    REPLACED,
    ADDED,
    REMOVED
  }

  public static List<FileChange> between(List<Attachment> before, List<Attachment> after) {
    List<Attachment> earlier = new ArrayList<>(before);
    List<Attachment> later = new ArrayList<>(after);
    List<FileChange> changes = new ArrayList<>();
    for (Kind kind : List.of(Kind.SAME, Kind.RENAMED, Kind.REPLACED)) {
      for (Attachment file : List.copyOf(later)) {
        earlier.stream()
            .filter(old -> likeness(old, file) == kind)
            .findFirst()
            .ifPresent(
                old -> {
                  changes.add(new FileChange(kind, old, file));
                  earlier.remove(old);
                  later.remove(file);
                });
      }
    }
    later.forEach(file -> changes.add(new FileChange(Kind.ADDED, null, file)));
    earlier.forEach(file -> changes.add(new FileChange(Kind.REMOVED, file, null)));
    return changes;
  }

  private static Kind likeness(Attachment old, Attachment file) {
    boolean name = old.name().equals(file.name());
    boolean purpose = old.purpose().equals(file.purpose());
    if (old.sha256().equals(file.sha256())) {
      return name && purpose ? Kind.SAME : Kind.RENAMED;
    }
    boolean evidence = !Set.of(Attachment.OTHER, Attachment.SOURCE).contains(file.purpose());
    return name || (purpose && evidence) ? Kind.REPLACED : Kind.ADDED;
  }
}
