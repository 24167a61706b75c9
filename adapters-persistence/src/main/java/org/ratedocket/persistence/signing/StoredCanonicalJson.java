package org.ratedocket.persistence.signing;

import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.persistence.storage.StoredJson;

/** The same JSON that the database holds. The command line makes one with {@code new}. */
@Singleton
public class StoredCanonicalJson implements CanonicalJson {
  @Override
  public String write(Object value) {
    return StoredJson.canonical(value);
  }

  @Override
  public <T> Optional<T> read(String json, Class<T> type) {
    try {
      return Optional.ofNullable(StoredJson.read(json, type));
    } catch (UncheckedIOException e) {
      return Optional.empty();
    }
  }
}
