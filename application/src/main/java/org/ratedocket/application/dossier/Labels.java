package org.ratedocket.application.dossier;

import org.ratedocket.domain.text.Text;
import org.ratedocket.domain.text.Texts;

/** This package's messages. */
final class Labels {
  private static final Texts DOSSIER = Texts.beside(Labels.class);

  private Labels() {}

  static Text text(String key, Object... arguments) {
    return DOSSIER.text(key, arguments);
  }
}
