package org.ratedocket.deploy.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.replay.Agreement;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.deploy.local.RunningStack;
import org.ratedocket.deploy.local.StackFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ratedocket replay}. It goes through the API, so it matters not where the database is. */
@Command(
    name = "replay",
    sortOptions = false,
    description =
        "Have a running installation recompute all that it has sealed. Exits 1 on a difference, and 2 if it could not finish.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReplayCommand implements Callable<Integer> {
  private static final int UNFINISHED = 2;

  @Spec private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "REFERENCE", description = "Only this filing.")
  private @Nullable String reference;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of a local stack. Default: .data in the project.")
  private @Nullable Path data;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The address of any other installation.")
  private @Nullable URI url;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "Holds an auditor's bearer token; read again if that runs out. Needed with --url.")
  private @Nullable Path tokenFile;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Override
  public Integer call() throws InterruptedException {
    Lines lines = new Lines(spec.commandLine().getOut());
    Map<Agreement, Integer> counts = new EnumMap<>(Agreement.class);
    try {
      installation()
          .each(
              reference,
              replayed -> {
                counts.merge(replayed.agreement(), 1, Integer::sum);
                if (replayed.differs()) {
                  lines.replayed(replayed);
                }
              });
    } catch (IOException | StackFailure e) {
      new Lines(spec.commandLine().getErr())
          .say("unfinished", String.valueOf(e.getMessage()).strip().replace('\n', ' '));
      return UNFINISHED;
    }
    lines.say("total", counts.values().stream().mapToInt(Integer::intValue).sum());
    counts.forEach(
        (agreement, count) -> lines.line("  " + Lines.word("count", agreement.label(), count)));
    return Set.of(Agreement.SAME).containsAll(counts.keySet()) ? 0 : 1;
  }

  private RemoteReplay installation() throws IOException {
    Path file = tokenFile;
    if (url == null) {
      Path folder =
          data == null ? Path.of(System.getProperty("ratedocket.home", "."), ".data") : data;
      RunningStack stack = RunningStack.on(folder.toAbsolutePath().normalize());
      return new RemoteReplay(
          stack.url(), () -> file == null ? stack.token(DemoAccount.AUDITOR) : token(file));
    } else if (data != null || file == null) {
      throw new ParameterException(
          spec.commandLine(), Lines.word(file == null ? "tokenNeeded" : "urlOrData"));
    } else if (url.getHost() == null
        || url.getQuery() != null
        || !String.valueOf(url.getScheme()).matches("https?")) {
      throw new ParameterException(spec.commandLine(), Lines.word("badUrl", url));
    }
    return new RemoteReplay(url.toString(), () -> token(file));
  }

  private static String token(Path file) throws IOException {
    if (Files.notExists(file)) {
      throw new IOException(Lines.word("noSuchFile", file));
    }
    return new String(Files.readAllBytes(file), UTF_8).strip();
  }
}
