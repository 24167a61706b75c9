package org.ratedocket.imports.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.ratedocket.application.access.Unavailable;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.importing.SourceFile.Content;

/** The sheets of a file, whose type is told by its first bytes. Close it when done. */
public final class Book implements AutoCloseable {
  private static final int SNIFFED = 2_048;
  private static final Pattern MARKUP =
      Pattern.compile("(?is)\\s*<(\\?xml|!doctype|html|table|meta|head|body)\\b.*");
  private static final Pattern JSON = Pattern.compile("(?s)\\s*(\\[\\s*)?\\{\\s*\".*");
  private static final Pattern BINARY = Pattern.compile("[\\x01-\\x08\\x0e-\\x19]");

  private final Choices choices;
  private final int room;
  private final List<Archive> archives = new ArrayList<>();
  private final List<Sheet> sheets = new ArrayList<>();

  private Book(Choices choices, int room) {
    this.room = room;
    this.choices = choices;
  }

  /** Throws {@link Unusable} if the file is none that can be read. */
  public static Book open(SourceFile file, Choices choices) {
    return open(file, choices, 1);
  }

  /** A text file may be {@code room} times as long as usual. */
  public static Book open(SourceFile file, Choices choices, int room) {
    Book book = new Book(choices, room);
    try {
      try (InputStream in = file.content().open()) {
        Limit.FILE_BYTES.check(in.skip((long) Limit.FILE_BYTES.most() * room + 1), room);
      }
      book.read(file.content(), false).stream()
          .filter(sheet -> !sheet.head().isEmpty())
          .forEach(book.sheets::add);
      if (book.sheets.isEmpty()) {
        throw new Unusable("empty");
      }
      return book;
    } catch (IOException | RuntimeException e) {
      // Parsers report a broken file through any unchecked exception.
      book.close();
      if (e instanceof Unavailable storeIsAway) {
        throw storeIsAway;
      }
      throw e instanceof Unusable unusable ? unusable : Unusable.damaged();
    }
  }

  /** Those that hold anything; at least one. */
  public List<Sheet> sheets() {
    return sheets;
  }

  @Override
  public void close() {
    archives.forEach(Archive::close);
  }

  private List<Sheet> read(Content unguarded, boolean packed) throws IOException {
    Content content = () -> Limit.FILE_BYTES.guard(unguarded.open(), room);
    String start;
    try (InputStream in = content.open()) {
      start = new String(in.readNBytes(SNIFFED), ISO_8859_1);
    }
    if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      return unzip(content, packed);
    } else if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return XlsFile.sheets(content);
    } else if (start.startsWith("\u001f\u008b") && !packed) {
      return read(() -> new GZIPInputStream(content.open()), true);
    }
    String text = start.replaceFirst("^\u00ef\u00bb\u00bf", "");
    if (MARKUP.matcher(text).matches()) {
      throw new Unusable("markup");
    } else if (text.startsWith("%PDF")
        || JSON.matcher(text).matches()
        || (!Encoding.isWide(start)
            && BINARY.matcher(text).results().count() * 50 > text.length())) {
      throw new Unusable("notASpreadsheet");
    }
    return List.of(TextFile.sheet(content, Encoding.of(content, start, choices), room));
  }

  private List<Sheet> unzip(Content content, boolean packed) throws IOException {
    Archive archive = Archive.open(content);
    archives.add(archive);
    if (archive.has("_rels/.rels")) {
      return XlsxFile.sheets(archive);
    } else if (archive.has("content.xml")) {
      return OdsFile.sheets(archive);
    } else if (packed) {
      throw new Unusable("nestedArchive");
    }
    List<String> members = archive.documents();
    Limit.SHEETS.check(members.size());
    List<Sheet> found = new ArrayList<>();
    List<Unusable> refusals = new ArrayList<>();
    for (String member : members) {
      try {
        for (Sheet sheet : read(archive.member(member), true)) {
          String inner = sheet.name();
          found.add(
              sheet.named(
                  inner == null ? member : members.size() == 1 ? inner : member + ": " + inner));
        }
      } catch (Unusable e) {
        // A manual beside the data is no fault; a table that cannot be read may be the one wanted.
        if (!e.isOtherKindOfFile()) {
          throw e;
        }
        refusals.add(e);
      }
      Limit.SHEETS.check(found.size());
    }
    if (found.isEmpty() && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
    return found;
  }
}
