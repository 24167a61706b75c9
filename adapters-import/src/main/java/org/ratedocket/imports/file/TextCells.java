package org.ratedocket.imports.file;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the cells of each row of a text file as it is parsed. A row has none if all are empty. */
final class TextCells extends CsvCallbackHandler<List<Cell>> {
  private static final Pattern KEPT_AS_TEXT =
      Pattern.compile("=\"([^\"]*)\"|'('*[-=+@].*)", Pattern.DOTALL);

  private List<Cell> cells = new ArrayList<>();
  private int fields;
  private boolean any;

  @Override
  protected void beginRecord(long line) {
    cells = new ArrayList<>(cells.size());
    fields = 0;
    any = false;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    Cell cell = length == 0 ? Cell.EMPTY : cell(new String(buffer, offset, length));
    if (fields < Limit.COLUMNS.most()) {
      any |= !cell.isEmpty();
      cells.add(cell);
    } else {
      Line.put(cells, fields, cell);
    }
    fields++;
  }

  @Override
  protected List<Cell> buildRecord() {
    return any ? cells : List.of();
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return fields;
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {
    throw new IllegalStateException("Comments are read as rows");
  }

  @Override
  protected void setEmpty() {
    any = false;
  }

  /** Exports write ="007" to keep zeros, and '=A1 to keep a text from becoming a formula. */
  private static Cell cell(String field) {
    if (field.charAt(0) == '=' || field.charAt(0) == '\'') {
      Matcher kept = KEPT_AS_TEXT.matcher(field);
      if (kept.matches()) {
        return Cell.of(kept.group(1) == null ? kept.group(2) : kept.group(1));
      }
    }
    return Cell.of(field).orErrorValue();
  }
}
