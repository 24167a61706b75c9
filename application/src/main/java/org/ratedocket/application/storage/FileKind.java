package org.ratedocket.application.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;

/** What may be attached, by the ending of its name and by how its content begins. */
public enum FileKind {
  PDF("pdf", ".{0,1024}%PDF-"),
  /** With a password, an Office file is kept in the older container. */
  OFFICE("docx xlsx xlsm xlsb pptx", Start.ZIP + "|" + Start.OLE),
  /** Many programs export text or HTML under these names. */
  OLD_OFFICE("doc xls ppt msg", Start.OLE + "|" + Start.ZIP + "|" + Start.TEXT),
  PACKAGE("odt ods odp odg zip kmz xbr xbri asice asics bdoc edoc", Start.ZIP),
  TEXT(
      "txt csv tsv dat log md rtf eml xml xbrl xhtml html htm json geojson gml kml svg dxf",
      Start.TEXT),
  PNG("png", "\\x89PNG"),
  JPEG("jpg jpeg", "\\xFF\\xD8\\xFF"),
  GIF("gif", "GIF8"),
  TIFF("tif tiff", "II[*+]\\x00|MM\\x00[*+]"),
  WEBP("webp", "RIFF....WEBP"),
  HEIC("heic", "....ftyp"),
  DRAWING("dwg", "AC10"),
  PARQUET("parquet", "PAR1"),
  SEVEN_ZIP("7z", "7z\\xBC\\xAF"),
  GZIP("gz", "\\x1F\\x8B"),
  SIGNED("p7m p7s", "\\x30[\\x80-\\x84]|" + Start.TEXT);

  private static final class Start {
    static final String ZIP = "PK\\x03\\x04";
    static final String OLE = "\\xD0\\xCF\\x11\\xE0";

    /** Only in UTF-16 does a text hold a zero byte. */
    static final String TEXT = "\\xFF\\xFE|\\xFE\\xFF|[^\\x00]*+\\z";
  }

  private static final int BYTES_READ = 4096;
  private static final Texts LABELS = Texts.beside(FileKind.class);

  private final String endings;
  private final Pattern start;

  FileKind(String endings, String start) {
    this.endings = endings;
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  /** An import judges the content itself, so only an ending that could mislead is refused. */
  public static void requireForImport(Upload file) {
    if (file.name().contains(".")) {
      named(file);
    }
  }

  private static FileKind named(Upload file) {
    int dot = file.name().lastIndexOf('.');
    String ending = dot < 0 ? "" : file.name().substring(dot + 1).toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(kind -> kind.endings().anyMatch(ending::equals))
        .findAny()
        .orElseThrow(
            () ->
                new Refusal(
                    Upload.FILE,
                    LABELS.text(
                        "otherKind",
                        file.name(),
                        Stream.of(values()).flatMap(FileKind::endings).sorted().toList())));
  }

  /** Refuses a file that is of no kind here, or is not what its name says. */
  public static void require(Upload file) {
    String first =
        new String(file.content(), 0, Math.min(file.content().length, BYTES_READ), ISO_8859_1);
    if (!named(file).start.matcher(first).lookingAt()) {
      throw new Refusal(Upload.FILE, LABELS.text("notAsNamed", file.name()));
    }
  }

  private Stream<String> endings() {
    return Stream.of(endings.split(" ", -1));
  }
}
