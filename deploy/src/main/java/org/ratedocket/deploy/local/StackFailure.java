package org.ratedocket.deploy.local;

/** A failure whose message says all that the person at the terminal needs. */
public final class StackFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StackFailure(String key, Object... arguments) {
    super(Messages.text(key, arguments));
  }
}
