package org.ratedocket.application.storage;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;

/**
 * Bounds what one account adds in a day, since nothing that is kept is ever deleted. It takes no
 * lock, so requests that run side by side may each pass.
 */
public record Quota(Additions additions, int items, int megabytes) {
  private static final Duration DAY = Duration.ofHours(24);
  private static final Texts LABELS = Texts.beside(Quota.class);

  /** Call both within the act's transaction, so that an act that fails costs nothing. */
  public void takeFile(Caller caller, Upload file, Instant now) {
    take(caller, file.content().length, Upload.FILE, now);
  }

  public void takeFiling(Caller caller, Instant now) {
    take(caller, 0, null, now);
  }

  private void take(Caller caller, long bytes, @Nullable Place place, Instant now) {
    String account = caller.person().id();
    Additions.Total used = additions.since(account, now.minus(DAY));
    if (used.items() >= items) {
      throw new Refusal(place, LABELS.text("quotaOfItems", items));
    } else if (used.bytes() + bytes > (long) megabytes << 20) {
      throw new Refusal(place, LABELS.text("quotaOfBytes", megabytes));
    }
    additions.add(account, bytes, now);
  }
}
