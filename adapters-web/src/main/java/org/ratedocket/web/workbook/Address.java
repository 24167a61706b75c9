package org.ratedocket.web.workbook;

import org.apache.poi.ss.util.CellReference;

/** Where a cell is. Rows and columns count from 0. */
record Address(String sheet, int row, int column) {
  /** As a formula on that sheet writes it. */
  String from(String other) {
    return sheet.equals(other) ? local() : "'" + sheet + "'!" + local();
  }

  /** The range from here to the last cell, as a formula on that sheet writes it. */
  String to(Address last, String other) {
    return equals(last) ? from(other) : from(other) + ":" + last.local();
  }

  String local() {
    return CellReference.convertNumToColString(column) + (row + 1);
  }

  Address below() {
    return new Address(sheet, row + 1, column);
  }

  Address inColumn(int other) {
    return new Address(sheet, row, other);
  }
}
