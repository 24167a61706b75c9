package org.ratedocket.application.billing;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.ratedocket.domain.billing.Run;

/** Where runs are kept, with what they were priced by. */
public interface Runs {
  /** The next run's number. Keeps others from starting a run until the transaction ends. */
  int nextNumber();

  void save(Run run);

  Optional<Run> find(UUID id);

  /** Holds it until the transaction ends. */
  Optional<Run> lock(UUID id);

  /** The latest first, from below a number. */
  List<Run> before(int number, int most);

  /** The run that began with this file, unless it was cancelled. */
  Optional<Run> ofFile(String regime, String sha256);

  /** The run that took over this one's held flights, unless it was cancelled. */
  Optional<Run> following(UUID id);

  /** Gives its SHA-256. */
  String keep(UUID run, int number, Basis basis);

  /** Throws {@link Tampered} if it no longer has its hash. */
  Basis basis(UUID run, int number);
}
