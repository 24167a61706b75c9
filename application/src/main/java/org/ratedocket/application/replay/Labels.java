package org.ratedocket.application.replay;

import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.text.Texts;

/** This package's messages, in words. */
final class Labels {
  static final Texts REPLAY = Texts.beside(Labels.class);

  private Labels() {}

  static String say(String key, Object... arguments) {
    return Wording.READER.say(REPLAY.text(key, arguments));
  }
}
