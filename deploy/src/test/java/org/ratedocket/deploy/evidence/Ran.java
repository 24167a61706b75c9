package org.ratedocket.deploy.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One run of a command, with its output and its errors together. */
public record Ran(int status, String out) {
  public static Ran verify(Object... arguments) {
    return command(new VerifyCommand(), arguments);
  }

  public static Ran replay(Object... arguments) {
    return command(new ReplayCommand(), arguments);
  }

  /** The script of the manual, exactly as it stands there. */
  public static Ran commonTools(Path dossier, String fingerprint)
      throws IOException, InterruptedException {
    Matcher script =
        Pattern.compile("(?s)```sh\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/dossier.md")));
    assertThat(script.find()).isTrue();
    ProcessBuilder shell =
        new ProcessBuilder("/bin/sh", "-c", script.group(1))
            .directory(Files.createTempDirectory(dossier.getParent(), "work").toFile())
            .redirectErrorStream(true);
    shell.environment().putAll(Map.of("DOSSIER", dossier.toString(), "FINGERPRINT", fingerprint));
    Process process = shell.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ran(process.waitFor(), out);
  }

  public Ran exits(int expected, String... words) {
    assertThat(status).as(out).isEqualTo(expected);
    Stream.of(words).forEach(word -> assertThat(out).contains(word));
    return this;
  }

  private static Ran command(Object command, Object... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    int status =
        new CommandLine(command)
            .setOut(out)
            .setErr(out)
            .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Ran(status, text.toString());
  }
}
