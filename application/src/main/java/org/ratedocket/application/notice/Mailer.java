package org.ratedocket.application.notice;

import java.util.Optional;
import java.util.UUID;

/** The mail server. */
public interface Mailer {
  /** The server did not take a mail. */
  final class Undelivered extends RuntimeException {
    private final boolean lasting;

    /** It is lasting if the same mail would be refused again. */
    public Undelivered(String cause, boolean lasting) {
      super(cause);
      this.lasting = lasting;
    }

    boolean isLasting() {
      return lasting;
    }
  }

  /** Its host and port; empty if this installation sends no mail. */
  Optional<String> server();

  /** Every try of one mail has the same id, so that a repeat can be told from a new one. */
  void send(UUID id, String address, Told told);
}
