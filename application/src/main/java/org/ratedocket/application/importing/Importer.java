package org.ratedocket.application.importing;

import org.ratedocket.domain.form.Table;

/**
 * Reads spreadsheets. Nothing is stored, and bad input is never thrown: it comes back as faults and
 * questions. To settle a question, read the same file again with the answer among the choices. Only
 * a file that is too much for a request's {@code Workload} is refused.
 */
public interface Importer {
  /** In bytes. A larger file is refused. */
  int LARGEST_FILE = 256 << 20;

  /** Reads CSV, TSV, XLSX, XLS or ODS, zipped or not, or pasted rows; for zones, also GeoJSON. */
  TableImport readTable(SourceFile file, Table table, Choices choices);
}
