package org.ratedocket.application.time;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Subject;

/** Where extensions are kept. None is ever changed or removed. */
public interface ExtensionStore {
  /** Holds off other extensions and acts on the subject's filings until the transaction ends. */
  void lock(Subject subject);

  void add(Extension extension);

  /** The day of the latest extension. */
  Optional<LocalDate> until(Subject subject);

  /** The latest first; of every company if none is given. */
  List<Extension> of(@Nullable String organisation);

  /** In no order. */
  List<Extension> about(Collection<Subject> subjects);

  /** For each filing type, those that end on its day or later; in no order. */
  List<Extension> reaching(Map<String, LocalDate> days);
}
