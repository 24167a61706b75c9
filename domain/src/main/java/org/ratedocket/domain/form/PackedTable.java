package org.ratedocket.domain.form;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.SourceCell;

/**
 * Rows that are held column by column, as an importer holds a large file. A form reads each text
 * that repeats only once, and makes no entry of it. Rows are counted from 0.
 */
public interface PackedTable extends List<Map<String, Entry>> {
  /** The texts of one column, with no white space around them. */
  interface Texts {
    int EMPTY = 0;

    /** The code of a text that has none of its own. */
    int UNLISTED = Character.MAX_VALUE;

    /** Rows with the same code, other than {@link #UNLISTED}, have the same text. */
    int code(int row);

    /** The codes of listed texts are below this. */
    int codes();

    String text(int row);

    @Nullable SourceCell cell(int row);
  }

  Map<String, ? extends Texts> columns();

  /** Whether it is already known that no two rows have the same texts in these columns. */
  boolean isUniqueBy(List<String> columns);
}
