package org.ratedocket.deploy.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.signing.PublishedKey;
import org.ratedocket.persistence.signing.KeyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ratedocket rotate-key}. */
@Command(
    name = "rotate-key",
    description =
        "Make a new signing key. The old one signs it and is destroyed; its public half stays"
            + " published.")
public final class RotateKeyCommand implements Callable<Integer> {
  @Option(
      names = "--keys",
      paramLabel = "DIR",
      description = "The key folder; an empty one gets its first key. Default: the data folder's.")
  @Nullable Path keys;

  @Mixin DataOption data = new DataOption();

  @Override
  public Integer call() {
    try {
      if (keys != null && data.chosen != null) {
        throw new StackFailure("keys.twoFolders");
      }
      Path folder = keys == null ? new DataFolder(data.folder()).keys() : keys.toAbsolutePath();
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new StackFailure("keys.notAFolder", folder);
      } else if (keys == null && new KeyFolder(folder).isEmpty()) {
        throw new StackFailure("keys.none", folder);
      }
      PublishedKey key = new KeyFolder(folder).rotate(Instant.now());
      System.err.println(Messages.text("keys.made", key.number(), folder));
      System.out.println(key.fingerprint());
      return 0;
    } catch (NoSuchFileException e) {
      System.err.println(Messages.text("keys.lost", e.getFile()));
      return 1;
    } catch (StackFailure | IllegalStateException | IOException e) {
      System.err.println(Failures.describe(e));
      return 1;
    }
  }
}
