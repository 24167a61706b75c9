package org.ratedocket.application.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.form.Refusal;

class FileKindTest {
  @ParameterizedTest
  @CsvSource({
    "Report.PDF, 255044462d312e37",
    "after-a-mark.pdf, efbbbf255044462d",
    "a.xlsx, 504b03041400",
    "locked.xlsx, d0cf11e0a1b11ae1",
    "export.xls, 3c68746d6c3e",
    "latin2.csv, 706fb97461",
    "utf16.txt, fffe61006200",
    "a.tar.gz, 1f8b0800",
    "scan.tif, 49492a00",
    "a.png, 89504e470d0a",
    "a.jpg, ffd8ffe0",
    "a.pdf.p7m, 30820a00"
  })
  void whatIsAsItsNameSaysIsTaken(String name, String content) {
    assertThatCode(() -> FileKind.require(file(name, content))).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({
    "a.pdf.exe, 255044462d, 'pdf, png'",
    "run.bat, 6563686f, Put it in a ZIP",
    "pdf, 255044462d, not a kind",
    "a., 6563686f, not a kind",
    "program.pdf, 4d5a9000, does not hold",
    "program.txt, 4d5a9000, does not hold",
    "program.xls, 7f454c460200, does not hold",
    "page.docx, 3c68746d6c3e, does not hold"
  })
  void anythingElseIsRefusedWithWhatToDo(String name, String content, String words) {
    Refusal refusal = assertThrows(Refusal.class, () -> FileKind.require(file(name, content)));
    assertThat(Wording.ENGLISH.say(refusal.faults().get(0).cause())).contains(name, words);
  }

  private static Upload file(String name, String hexadecimal) {
    return new Upload(name, HexFormat.of().parseHex(hexadecimal));
  }
}
