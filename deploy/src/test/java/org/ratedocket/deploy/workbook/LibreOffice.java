package org.ratedocket.deploy.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Recomputes workbooks from their formulas alone, all in one run. */
final class LibreOffice {
  static final Path PROGRAM = Path.of("/usr/bin/soffice");

  private final Path folder;
  private final List<String> files = new ArrayList<>();

  LibreOffice(Path folder) {
    this.folder = folder;
  }

  void add(String name, byte[] workbook) throws IOException {
    Path file = folder.resolve(name + ".xlsx");
    try (var in = new ZipInputStream(new ByteArrayInputStream(workbook));
        var out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        String xml = new String(in.readAllBytes(), UTF_8).replaceAll("</f><v>[^<]*</v>", "</f>");
        assertThat(Pattern.compile("</f>(?!</c>)").matcher(xml).find()).isFalse();
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(xml.getBytes(UTF_8));
      }
    }
    files.add(file.toString());
  }

  void recompute() throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                PROGRAM.toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                folder.resolve("recomputed").toString()));
    command.addAll(files);
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(process.waitFor()).isZero();
  }

  Sheets recomputed(String name) throws IOException {
    return new Sheets(Files.readAllBytes(folder.resolve("recomputed/" + name + ".xlsx")));
  }
}
