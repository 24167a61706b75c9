package org.ratedocket.domain.filing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Table;

/** Another filing, with its figures as allowed: as adjusted, or else as last submitted. */
public interface Precedent {
  Filing filing();

  Entries entries();

  /** The single results by name, as programs get them. */
  Map<String, String> results();

  List<Map<String, String>> resultRows(Table table);

  default String reference() {
    return requireNonNull(filing().submission()).reference();
  }

  default Subject subject() {
    return filing().subject();
  }

  default Instant decidedAt() {
    return filing().decision().orElseThrow().at();
  }
}
