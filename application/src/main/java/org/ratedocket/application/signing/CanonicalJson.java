package org.ratedocket.application.signing;

import java.util.Optional;

/** Records as RFC 8785 JSON, named by their components. Needs no transaction. */
public interface CanonicalJson {
  /** Leaves out what is null. Give amounts as strings, since that form makes numbers doubles. */
  String write(Object value);

  /** Empty if the text is not JSON of this type. */
  <T> Optional<T> read(String json, Class<T> type);
}
