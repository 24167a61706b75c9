package org.ratedocket.application.dossier;

import org.ratedocket.application.filing.Side;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** For whom a dossier was made, which settles what it holds. */
public enum Copy {
  COMPANY,
  AUTHORITY,
  /** Of a determination, for a company that it concerns. */
  PUBLISHED;

  public Text label() {
    return Labels.text("copy." + Codes.of(this));
  }

  public static Copy of(Side side) {
    return switch (side) {
      case AUTHORITY -> AUTHORITY;
      case CONCERNED -> PUBLISHED;
      case COMPANY, NONE -> COMPANY;
    };
  }
}
