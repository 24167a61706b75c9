package org.ratedocket.deploy.evidence;

import java.io.PrintWriter;
import org.ratedocket.application.replay.Difference;
import org.ratedocket.application.replay.Replayed;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Texts;

/** What these commands print. */
record Lines(PrintWriter out) {
  private static final Texts LABELS = Texts.beside(Lines.class);

  static String word(String key, Object... arguments) {
    return Wording.ENGLISH.say(LABELS.text(key, arguments));
  }

  void say(String key, Object... arguments) {
    line(word(key, arguments));
  }

  void replayed(Replayed replayed) {
    say("replayed", replayed.title(), replayed.agreement().label());
    replayed.notes().forEach(note -> line("  " + note));
    for (Difference difference : replayed.differences()) {
      line(
          "  "
              + word(
                  "difference",
                  difference.label(),
                  difference.sealedInWords(),
                  difference.replayedInWords()));
    }
  }

  /** The words may come from a stranger's file, so they cannot start a line or steer a terminal. */
  void line(String text) {
    out.println(text.replace('\u00a0', ' ').replaceAll("\\p{C}", "?"));
  }
}
