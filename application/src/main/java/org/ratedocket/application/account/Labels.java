package org.ratedocket.application.account;

import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.text.Text;

final class Labels {
  static final Terms TERMS = Terms.beside(Labels.class);

  private Labels() {}

  static Text text(String key, Object... arguments) {
    return TERMS.text(key, arguments);
  }

  static Declined notFound(String key) {
    return new Declined(Declined.Ground.NOT_FOUND, text(key));
  }

  static Declined conflict(String key, Object... arguments) {
    return new Declined(Declined.Ground.CONFLICT, text(key, arguments));
  }
}
