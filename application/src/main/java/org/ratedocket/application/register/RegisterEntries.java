package org.ratedocket.application.register;

import java.util.List;

/** Where the register's index is kept. The history of each entry is what vouches for it. */
public interface RegisterEntries {
  /** The latest period first, hidden ones included. */
  List<RegisterEntry> all();

  void save(RegisterEntry entry);
}
