package org.ratedocket.application.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.signing.Hashes;

/** Writes a checkpoint's list as its ends go by, and takes its hash. It holds none of them. */
final class EndList implements Consumer<Checkpoint.End> {
  private final CanonicalJson json;
  private final OutputStream out;
  private final MessageDigest digest = Hashes.start();
  private int streams;
  private long events;

  EndList(CanonicalJson json, OutputStream out) {
    this.json = json;
    this.out = out;
  }

  EndList(CanonicalJson json) {
    this(json, OutputStream.nullOutputStream());
  }

  @Override
  public void accept(Checkpoint.End end) {
    byte[] line = (json.write(end) + "\n").getBytes(UTF_8);
    digest.update(line);
    streams++;
    events += end.number();
    try {
      out.write(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the list. */
  Checkpoint checkpoint(int number, Instant at, List<Integer> broken) {
    return new Checkpoint(
        Checkpoint.KIND, 1, number, at, broken, streams, events, Hashes.finish(digest));
  }

  /** Ends the list. */
  boolean isThatOf(Checkpoint checkpoint) {
    return Hashes.finish(digest).equals(checkpoint.endsSha256());
  }
}
