package org.ratedocket.deploy.e2e;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of {@code ./ratedocket}, as from a terminal. */
public record Launch(Process process, Path outFile, Path errFile) implements AutoCloseable {
  public static Launch of(Object... arguments) throws IOException {
    return in(Stack.PROJECT, Map.of(), arguments);
  }

  /** With the launcher of this folder, and more environment variables. */
  static Launch in(Path home, Map<String, String> settings, Object... arguments)
      throws IOException {
    List<String> words = new ArrayList<>(List.of(home.resolve("ratedocket").toString()));
    for (Object argument : arguments) {
      words.add(argument.toString());
    }
    Path out = Files.createTempFile("ratedocket", ".out");
    Path err = Files.createTempFile("ratedocket", ".err");
    ProcessBuilder command = new ProcessBuilder(words);
    // Nothing that a test starts runs long enough to gain from the slow compiler.
    command.environment().put("RATEDOCKET_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    command.environment().put("RATEDOCKET_APP_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    command.environment().putAll(settings);
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    return new Launch(process, out, err);
  }

  public String out() throws IOException {
    return Files.readString(outFile);
  }

  String err() throws IOException {
    return Files.readString(errFile);
  }

  public int status() throws InterruptedException {
    assertThat(process.waitFor(2, MINUTES)).as("the command ends").isTrue();
    return process.exitValue();
  }

  /** Waits for the end, and fails unless it came with this status and these words. */
  void ends(int status, String... words) throws IOException, InterruptedException {
    try (Launch unused = this) {
      int actual = status();
      String said = out() + err();
      assertThat(actual).as(said).isEqualTo(status);
      Stream.of(words).forEach(word -> assertThat(said).contains(word));
    }
  }

  public void awaitOutput(String text) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + MINUTES.toNanos(10);
    while (!out().contains(text) && process.isAlive() && System.nanoTime() < deadline) {
      Thread.sleep(100);
    }
    assertThat(out()).as("output, with the errors: %s", err()).contains(text);
  }

  void interrupt() throws IOException, InterruptedException {
    new ProcessBuilder("/bin/sh", "-c", "kill -INT " + process.pid()).start().waitFor();
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().join();
    Files.delete(outFile);
    Files.delete(errFile);
  }
}
