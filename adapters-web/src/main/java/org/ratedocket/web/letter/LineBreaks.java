package org.ratedocket.web.letter;

import com.openhtmltopdf.extend.FSTextBreaker;
import com.openhtmltopdf.layout.UrlAwareLineBreakIterator;
import java.text.BreakIterator;
import java.util.Locale;

/** The usual places to break a line, less those after an apostrophe, as in “l’acte”. */
final class LineBreaks implements FSTextBreaker {
  private final FSTextBreaker usual =
      new UrlAwareLineBreakIterator(BreakIterator.getLineInstance(Locale.ROOT));

  @Override
  public void setText(String text) {
    // The typographic one is taken for a closing quotation mark; the plain one is not.
    usual.setText(text.replace('’', '\''));
  }

  @Override
  public int next() {
    return usual.next();
  }
}
