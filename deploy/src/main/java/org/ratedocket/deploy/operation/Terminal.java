package org.ratedocket.deploy.operation;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.deploy.local.StackFailure;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** What the commands say to the person who runs an installation. */
final class Terminal {
  private static final Texts LABELS = Texts.beside(Terminal.class);

  /** A command's work. */
  @FunctionalInterface
  interface Work {
    void run() throws IOException, SQLException;
  }

  private Terminal() {}

  static Text text(String key, Object... arguments) {
    return LABELS.text(
        key,
        Stream.of(arguments)
            .map(argument -> argument instanceof Path path ? path.toString() : argument)
            .toArray());
  }

  static Refusal refusal(String key, Object... arguments) {
    return new Refusal(null, text(key, arguments));
  }

  static void say(String key, Object... arguments) {
    System.err.println(Wording.ENGLISH.say(text(key, arguments)));
  }

  /** Gives the exit status. A failure is told in words, with no stack trace. */
  static int attempt(Work work) {
    try {
      work.run();
      return 0;
    } catch (Refusal refusal) {
      refusal.faults().forEach(fault -> System.err.println(Wording.ENGLISH.say(fault.cause())));
    } catch (StackFailure failure) {
      System.err.println(failure.getMessage());
    } catch (AccessDeniedException denied) {
      say("denied", String.valueOf(denied.getFile()));
    } catch (IOException | SQLException | FlywayException e) {
      say("failed", String.valueOf(e.getMessage()));
    }
    return 1;
  }
}
