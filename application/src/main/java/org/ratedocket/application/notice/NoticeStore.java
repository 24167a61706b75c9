package org.ratedocket.application.notice;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;

/**
 * Where notices are kept, and who has read which. A reader has those that {@link Notice#isFor}
 * them, but for their own acts.
 */
public interface NoticeStore {
  /** A notice in someone's list. */
  record Held(Notice notice, boolean read) {}

  /** False, with nothing added, if a notice already has this id. */
  boolean add(Notice notice);

  Notice get(UUID id);

  Optional<Held> find(Caller reader, UUID id);

  /** The latest first, from the one after {@code after}. */
  List<Held> list(Caller reader, boolean onlyUnread, @Nullable UUID after, int most);

  /** Counts no further than {@code most}. */
  int unread(Caller reader, int most);

  void mark(Caller reader, UUID id, boolean read);

  /** Marks as read this notice and all that come after it in the reader's list. */
  void markReadFrom(Caller reader, UUID latest);
}
