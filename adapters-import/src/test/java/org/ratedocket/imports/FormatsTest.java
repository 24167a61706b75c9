package org.ratedocket.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Kind;
import org.ratedocket.domain.form.Table;

class FormatsTest {
  private static final Table WORDS = Tables.of(new Kind.Words());
  private static final Table EUROS = Tables.of(Amount.in(Unit.EUR).signed());
  private static final Table PERCENTS = Tables.of(Amount.in(Unit.PERCENT));
  private static final Table DAYS = Tables.of(Calendar.DAY);
  private static final String CSV = "id,figure\na,5\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,\ufeff,Zoë 東京",
    "UTF-16LE,\ufeff,Zoë 東京",
    "UTF-16BE,\ufeff,Zoë",
    "UTF-16LE,,Zoë",
    "windows-1252,,Reçu à l’étranger",
    "windows-1252,,Zoë Müller Peña",
    "windows-1252,,Françoise Lefèvre-Käßmann",
    "windows-1250,,Priporočene pošiljke"
  })
  void encodings(String charset, String mark, String text) {
    byte[] file =
        (Objects.toString(mark, "") + "id;figure\na;" + text).getBytes(Charset.forName(charset));

    assertThat(Read.of(WORDS, file).rows()).containsExactly("a|" + text);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250,Kočevje",
    "windows-1250,Dvořák",
    "windows-1251,Письма",
    "x-MacRoman,région",
    "windows-31j,東京"
  })
  void aCodePageInDoubtIsAskedAboutIfItMatters(String charset, String text) {
    byte[] file = ("id;figure\na;" + text).getBytes(Charset.forName(charset));

    assertThat(Read.of(WORDS, file).openKeys()).containsExactly("encoding");
    assertThat(Read.of(WORDS, file, "encoding", charset).rows()).containsExactly("a|" + text);
    assertThat(
            Read.of(WORDS, ("id;figure;remark\na;b;" + text).getBytes(Charset.forName(charset)))
                .rows())
        .containsExactly("a|b");
  }

  @Test
  void textsThatLookAlikeAreAlike() {
    assertThat(Read.of(WORDS, "id,figure\na,\u200bZoe\u0308\u00a0\033[32mB\0").rows())
        .containsExactly("a|Zoë B");
  }

  private static List<String> xlsx(Table table, String format, String stored) {
    return Read.of(table, Packed.xlsx("", format, "<c s='1'>" + stored + "</c>")).rows();
  }

  @Test
  void aWorkbooksNumbersAreReadAsTheyWereEntered() {
    assertThat(xlsx(EUROS, "General", "<v>7.0000000000000007E-2</v>")).containsExactly("a|0.07");
    assertThat(xlsx(EUROS, "General", "<f>0.1+0.2</f><v>0.30000000000000004</v>"))
        .containsExactly("a|0.3");
    assertThat(xlsx(EUROS, "General", "<v>0.43811155152887893</v>"))
        .containsExactly("a|0.43811155152887893");
    assertThat(xlsx(EUROS, "#,##0\\ [$€-40C]", "<v>1234.567</v>")).containsExactly("a|1234.567");
    assertThat(xlsx(EUROS, "#,##0,\"k\"", "<v>5000</v>")).containsExactly("a|5000");
    assertThat(xlsx(PERCENTS, "0%", "<v>0.095</v>")).containsExactly("a|9.5");
    assertThat(xlsx(PERCENTS, "0\"%\"", "<v>9</v>")).containsExactly("a|9");
    assertThat(xlsx(WORDS, "00000", "<v>42</v>")).containsExactly("a|00042");
  }

  @Test
  void bothDateSystems() {
    assertThat(xlsx(DAYS, "dd/mm/yyyy", "<v>43934.5</v>")).containsExactly("a|2020-04-13");
    assertThat(xlsx(DAYS, "General", "<v>43934</v>")).containsExactly("a|2020-04-13");
    assertThat(
            Read.of(
                    DAYS,
                    Packed.xlsx(
                        "<workbookPr date1904='1'/>", "d-mmm-yy", "<c s='1'><v>42472</v></c>"))
                .rows())
        .containsExactly("a|2020-04-13");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "General|<c><f>A1</f></c>|without its result",
        "General|<c><f>A1</f><v/></c>|without its result",
        "General|<c><f>A1</f><v>0</v></c>|without its result",
        "General|<c t='e'><f>1/0</f><v>#DIV/0!</v></c>|#DIV/0!",
        "General|<c s='1'/>|empty",
        "d-mmm|<c s='1'><v>43934</v></c>|made a date",
        "\"$\"0|<c s='1'><v>5</v></c>|cannot be converted"
      })
  void cellsThatHoldNoAmountAreFaults(String format, String cell, String cause) {
    assertThat(Read.of(EUROS, Packed.xlsx("<calcPr fullCalcOnLoad='1'/>", format, cell)).faults())
        .singleElement()
        .asString()
        .startsWith("Sheet “Data”, row 3, column B")
        .contains(cause);
  }

  private static Read ods(Table table, String attributes, String content) {
    return Read.of(
        table,
        Packed.ods(
            "<t:table-row><t:table-cell><x:p>a</x:p></t:table-cell><t:table-cell "
                + attributes
                + ">"
                + content
                + "</t:table-cell></t:table-row>"));
  }

  @Test
  void openDocument() {
    assertThat(ods(PERCENTS, "o:value-type='percentage' o:value='0.095'", "<x:p>10 %</x:p>").rows())
        .containsExactly("a|9.5");
    assertThat(ods(EUROS, "o:value-type='float' o:value='3000'", "<x:p>3.000</x:p>").rows())
        .containsExactly("a|3000");
    assertThat(
            ods(
                    DAYS,
                    "o:value-type='date' o:date-value='2020-04-03T10:00:00'",
                    "<x:p>04/03/20</x:p>")
                .rows())
        .containsExactly("a|2020-04-03");
    assertThat(ods(WORDS, "o:value-type='float' o:value='7'", "<x:p>007</x:p>").rows())
        .containsExactly("a|007");
    assertThat(
            ods(
                    WORDS,
                    "",
                    "<o:annotation><x:p>note</x:p></o:annotation><x:p>b<x:s x:c='2'/><x:span>c</x:span>d</x:p>")
                .rows())
        .containsExactly("a|b  cd");
    assertThat(ods(EUROS, "t:formula='of:=1+1'", "").faults())
        .singleElement()
        .asString()
        .contains("without its result");
    assertThat(
            ods(
                    WORDS,
                    "t:formula='of:=x' o:value-type='string' c:value-type='error'",
                    "<x:p>#NAME?</x:p>")
                .faults())
        .hasSize(1);
  }

  @Test
  void datesThatASpreadsheetConvertedOnlyInPartAreNotTrusted() {
    String row =
        "<t:table-row><t:table-cell><x:p>a</x:p></t:table-cell><t:table-cell %s><x:p>%s</x:p></t:table-cell></t:table-row>";
    String text = row.formatted("", "13/04/2020");
    String date = row.formatted("o:value-type='date' o:date-value='%s'", "");

    assertThat(Read.of(DAYS, Packed.ods(date.formatted("2020-12-04") + text)).faults())
        .singleElement()
        .asString()
        .contains("swapped");
    assertThat(Read.of(DAYS, Packed.ods(date.formatted("2020-04-14") + text)).rows())
        .containsExactly("a|2020-04-14", "a|2020-04-13");
  }

  @Test
  void oldExcelWithItsTableOnALaterSheet() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      workbook.createSheet("Read me").createRow(0).createCell(0).setCellValue("Made up");
      var sheet = workbook.createSheet("Shares");
      sheet.createRow(1).createCell(1).setCellValue("id");
      sheet.getRow(1).createCell(2).setCellValue("figure");
      sheet.createRow(2).createCell(1).setCellValue(12);
      var share = sheet.getRow(2).createCell(2);
      share.setCellFormula("0.07+0.02");
      share.setCellStyle(workbook.createCellStyle());
      share.getCellStyle().setDataFormat((short) 9);
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      workbook.write(bytes);
    }
    Read read = Read.of(PERCENTS, Packed.zip("shares.dat", bytes.toByteArray()));

    assertThat(read.rows()).containsExactly("12|9");
    assertThat(read.result().rows().get(0).get("figure").cell())
        .isEqualTo(new SourceCell("file", "Shares", 3, 3));
  }

  @Test
  void aZipFileGivesItsOneTableOrAsksWhich() {
    byte[] two = Packed.zip("2023.csv", CSV, "2024.csv", "id,figure\na,6");

    assertThat(
            Read.of(
                    EUROS,
                    Packed.zip(
                        "__MACOSX/._x.csv",
                        CSV,
                        "manual.pdf",
                        "%PDF-1.7",
                        "README",
                        "Made up.",
                        "d/x.csv",
                        CSV))
                .rows())
        .containsExactly("a|5");
    assertThat(Read.of(EUROS, two).openKeys()).containsExactly("sheet");
    assertThat(Read.of(EUROS, two, "sheet", "2024.csv").rows()).containsExactly("a|6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' '|is empty",
        "%PDF-1.7|not a spreadsheet",
        "<html><table>|web page",
        "[{\"id\": 1}]|not a spreadsheet",
        "PK\3\4cut|damaged",
        "id,figure|no rows",
        "'id,figure\na,\"5\nb,6'|Row 2 cannot be split"
      })
  void otherFilesAreRefusedWithTheCause(String file, String cause) {
    assertThat(Read.of(EUROS, file).faults()).singleElement().asString().contains(cause);
  }

  @Test
  void aTagThatUnpacksToMegabytesIsRefusedBeforeItIsHeld() {
    assertThat(
            Read.of(EUROS, Packed.ods("<t:table-row a='" + "a".repeat(2 << 20) + "'/>")).faults())
        .singleElement()
        .asString()
        .contains("32,767 characters");
  }

  @Test
  void limitsAreRefusedByName() {
    assertThat(Read.of(EUROS, CSV + "x,".repeat(1_001)).faults())
        .containsExactly("A sheet can have at most 1,000 columns.");
    assertThat(Read.of(EUROS, CSV + "\n".repeat(2_000_000)).faults())
        .containsExactly("A sheet can have at most 2,000,000 rows.");
    assertThat(Read.of(EUROS, CSV + "b," + "1".repeat(41)).faults())
        .singleElement()
        .asString()
        .endsWith("at most 40 digits.");
    assertThat(Read.of(EUROS, CSV + "b".repeat(32_768)).faults())
        .singleElement()
        .asString()
        .contains("32,767 characters");
    assertThat(
            Read.of(
                    EUROS,
                    Packed.ods(
                        "<t:table-row t:number-rows-repeated='2000000000'><t:table-cell><x:p>a</x:p></t:table-cell></t:table-row>"))
                .faults())
        .singleElement()
        .asString()
        .contains("2,000,000 rows");
    assertThat(Read.of(EUROS, CSV + "b,x\n".repeat(5_000)).faults())
        .hasSize(1_001)
        .last()
        .asString()
        .contains("more faults");
  }

  @Test
  void sizesAreRefusedBeforeAnythingIsParsed(@TempDir Path folder) throws IOException {
    Path large = folder.resolve("large");
    try (var file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(Importer.LARGEST_FILE + 1L);
    }
    assertThat(
            new Read(
                    EUROS,
                    new SpreadsheetImporter()
                        .readTable(SourceFile.of("large", large), EUROS, Choices.NONE))
                .faults())
        .singleElement()
        .asString()
        .contains("at most 256 MB");
    assertThat(Read.of(EUROS, declaring(Integer.MAX_VALUE)).faults())
        .singleElement()
        .asString()
        .contains("at most 1,024 MB");
    assertThat(Read.of(EUROS, declaring(3)).faults())
        .singleElement()
        .asString()
        .contains("damaged");
  }

  /** A zip file whose directory gives this size for its member. */
  private static byte[] declaring(int size) {
    byte[] zip = Packed.zip("x.csv", CSV);
    int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
    return zip;
  }
}
