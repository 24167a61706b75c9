package org.ratedocket.imports.notation;

import java.text.Normalizer;
import java.util.Locale;

/** Reduces a name to what stays the same however it is typed. */
public final class Keys {
  private Keys() {}

  /** "Coût évité", "COUT_EVITE" and "coutEvite" have one key. Signs of units are kept. */
  public static String of(String name) {
    String plain = plain(name);
    StringBuilder key = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); ) {
      int c = plain.codePointAt(i);
      if (Character.isLetterOrDigit(c)
          || c == '%'
          || Character.getType(c) == Character.CURRENCY_SYMBOL) {
        key.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return key.toString();
  }

  /** In lower case, without accents or full-width forms. */
  public static String plain(String text) {
    if (isAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    StringBuilder plain = new StringBuilder(text.length());
    Normalizer.normalize(text, Normalizer.Form.NFKD)
        .codePoints()
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
        .forEach(c -> plain.appendCodePoint(Character.toLowerCase(c)));
    return plain.toString();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
