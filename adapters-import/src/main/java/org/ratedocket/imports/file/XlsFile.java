package org.ratedocket.imports.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.ratedocket.application.importing.SourceFile.Content;

/** The binary format of Excel 97 to 2003. */
final class XlsFile {
  private final DateSystem system;
  private final Map<Short, NumberFormat> formats = new HashMap<>();

  private XlsFile(DateSystem system) {
    this.system = system;
  }

  static List<Sheet> sheets(Content content) throws IOException {
    byte[] bytes;
    try (InputStream in = Limit.XLS_BYTES.guard(content.open(), 1)) {
      bytes = in.readAllBytes();
    }
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      if (container.getRoot().hasEntry("EncryptedPackage")) {
        throw new Unusable("password");
      } else if (container.getRoot().getEntryNames().stream()
          .noneMatch(name -> name.matches("(?i)(work)?book"))) {
        throw new Unusable("notASpreadsheet");
      }
      return sheets(new HSSFWorkbook(container, false));
    } catch (EncryptedDocumentException e) {
      throw new Unusable("password");
    } catch (OldExcelFormatException e) {
      throw new Unusable("tooOld");
    }
  }

  private static List<Sheet> sheets(HSSFWorkbook workbook) throws IOException {
    Limit.SHEETS.check(workbook.getNumberOfSheets());
    XlsFile file =
        new XlsFile(
            workbook.getInternalWorkbook().isUsing1904DateWindowing()
                ? DateSystem.FROM_1904
                : DateSystem.FROM_1900);
    List<Sheet> sheets = new ArrayList<>();
    for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
      var rows = workbook.getSheetAt(i);
      boolean hidden = workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i);
      sheets.add(
          Sheet.of(
              rows.getSheetName(),
              hidden,
              Sheet.Traits.workbook(file.system),
              visitor -> file.scan(rows, visitor)));
    }
    return sheets;
  }

  private void scan(org.apache.poi.ss.usermodel.Sheet rows, Predicate<Line> visitor) {
    for (var row : rows) {
      List<Cell> cells = new ArrayList<>();
      try {
        row.forEach(cell -> Line.put(cells, cell.getColumnIndex(), cell(cell)));
      } catch (RuntimeException e) {
        throw e instanceof Unusable ? e : Unusable.damaged();
      }
      if (!cells.isEmpty() && !visitor.test(new Line(row.getRowNum() + 1, cells))) {
        return;
      }
    }
  }

  private Cell cell(org.apache.poi.ss.usermodel.Cell cell) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC -> {
        var style = cell.getCellStyle();
        yield formats
            .computeIfAbsent(
                style.getDataFormat(), id -> NumberFormat.of(id, style.getDataFormatString()))
            .cell(Double.toString(cell.getNumericCellValue()), formula, system);
      }
      case STRING -> Cell.of(cell.getStringCellValue());
      case BOOLEAN -> Cell.of(Boolean.toString(cell.getBooleanCellValue()));
      case ERROR -> Cell.error(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> Cell.EMPTY;
    };
  }
}
