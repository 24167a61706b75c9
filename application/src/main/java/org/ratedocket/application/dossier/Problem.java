package org.ratedocket.application.dossier;

import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * One reason why a dossier is not intact.
 *
 * @param path of the file at fault; empty where it is the ZIP as a whole
 */
public record Problem(Kind kind, String path) {
  private static final int LONGEST_SHOWN = 250;

  /** What is wrong. */
  public enum Kind {
    NOT_A_ZIP,
    TWO_FACED,
    TOO_MANY,
    DUPLICATE,
    ODD_PATH,
    OVERSIZED,
    CHANGED,
    ADDED,
    REMOVED,
    UNREADABLE,
    LATER_FORMAT,
    BAD_SIGNATURE,
    BROKEN_KEYS,
    OTHER_KEY,
    EVENT_ALTERED,
    EVENT_UNLINKED,
    NOT_AS_RECORDED,
    MISSING,
    UNRECORDED,
    RECEIPT_NOT_SIGNED,
    RECEIPT_CONTRADICTED,
    NOT_RECOMPUTED
  }

  /** The path may be a stranger's text, so it is kept from steering a terminal. */
  public Text text() {
    String shown =
        path.substring(0, Math.min(path.length(), LONGEST_SHOWN)).replaceAll("\\p{C}", "?");
    return Labels.text("problem." + Codes.of(kind), shown);
  }
}
