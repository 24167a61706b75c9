package org.ratedocket.application.billing;

import java.util.UUID;

/** Work for {@link RunWorker}, queued with the open transaction. A job may be done twice. */
public interface Jobs {
  void read(UUID run);

  void price(UUID run, long chunk);
}
