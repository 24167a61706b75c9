package org.ratedocket.application.signing;

/** Signs with the installation's current key, which is kept outside the database. */
public interface Signer {
  /**
   * Signs a record as canonical JSON. Give it a component {@code kind}, such as "receipt", and
   * check that on reading, so that one sort of statement cannot pass for another.
   */
  Signed sign(Object statement);

  KeyRing keys();
}
