package org.ratedocket.application.wording;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Whom {@link Wording#READER} words things for just now.
 *
 * @param program whether it calls the API, where numbers are typed and units named in one way only
 */
public record Addressee(Language language, boolean program) {
  /** For all that is stored, sealed or signed, and wherever no request is being served. */
  public static final Addressee RECORD = new Addressee(Language.ENGLISH, false);

  private static final ThreadLocal<Addressee> NAMED = new ThreadLocal<>();

  private static volatile Supplier<Optional<Addressee>> requester = Optional::empty;

  /** The web adapter says here how to find who sent the request that is being served. */
  public static void findWith(Supplier<Optional<Addressee>> source) {
    requester = source;
  }

  public static Addressee current() {
    Addressee named = NAMED.get();
    return named != null ? named : requester.get().orElse(RECORD);
  }

  public static Addressee reading(Language language) {
    return new Addressee(language, false);
  }

  /** Does the work for this addressee, whoever sent the request. */
  public <T> T gets(Supplier<T> work) {
    Addressee before = NAMED.get();
    NAMED.set(this);
    try {
      return work.get();
    } finally {
      if (before == null) {
        NAMED.remove();
      } else {
        NAMED.set(before);
      }
    }
  }

  public void tell(Runnable work) {
    gets(
        () -> {
          work.run();
          return this;
        });
  }
}
