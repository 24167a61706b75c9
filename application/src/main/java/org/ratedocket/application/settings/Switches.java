package org.ratedocket.application.settings;

import java.util.Set;

/** Where it is kept which regimes are off. A new installation has all of them on. */
public interface Switches {
  Set<String> off();

  /** Holds the switches against other writers until the transaction ends. */
  void lock();

  void set(String regime, boolean on);
}
