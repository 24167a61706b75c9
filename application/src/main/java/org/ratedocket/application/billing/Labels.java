package org.ratedocket.application.billing;

import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.text.Texts;

final class Labels {
  static final Texts BILLING = Texts.beside(Labels.class);

  private Labels() {}

  static Declined declined(Declined.Ground ground, String key, Object... arguments) {
    return new Declined(ground, BILLING.text(key, arguments));
  }
}
