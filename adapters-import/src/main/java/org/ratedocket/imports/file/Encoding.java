package org.ratedocket.imports.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ratedocket.imports.file.ImportWords.IMPORT;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Question;
import org.ratedocket.application.importing.Question.Topic;
import org.ratedocket.application.importing.SourceFile.Content;

/**
 * The character set of a text file.
 *
 * @param mayQuote false if the file is known to hold no quotation mark
 * @param question open if the file does not settle it; null if there is nothing to ask
 */
record Encoding(Charset charset, boolean mayQuote, @Nullable Question question) {
  private static final List<String> OFFERED =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "windows-1257",
          "x-MacRoman",
          "IBM850",
          "windows-31j",
          "GBK");
  private static final int MOST_WORDS = 2_000;
  private static final int LONGEST_WORD = 40;

  /** What a quick look at every byte tells. */
  private record Bytes(boolean ascii, boolean quotes) {
    static Bytes of(Content content) throws IOException {
      boolean ascii = true;
      boolean quotes = false;
      byte[] buffer = new byte[1 << 13];
      try (InputStream in = content.open()) {
        for (int read; (ascii || !quotes) && (read = in.read(buffer)) > 0; ) {
          String text = new String(buffer, 0, read, US_ASCII);
          ascii &= text.indexOf('\ufffd') < 0;
          quotes |= text.indexOf('"') >= 0;
        }
      }
      return new Bytes(ascii, quotes);
    }
  }

  /** {@code start} holds the first bytes, one to a character. */
  static Encoding of(Content content, String start, Choices choices) throws IOException {
    if (isWide(start)) {
      boolean little =
          start.startsWith("\u00ff\u00fe") || (start.charAt(1) == 0 && start.charAt(0) != 0);
      return new Encoding(
          start.startsWith("\u00ff\u00fe\0\0")
              ? Charset.forName("UTF-32LE")
              : little ? UTF_16LE : UTF_16BE,
          true,
          null);
    }
    Bytes bytes = Bytes.of(content);
    if (bytes.ascii() || isUtf8(content)) {
      return new Encoding(UTF_8, bytes.quotes(), null);
    }
    List<byte[]> words = wordsBeyondAscii(content);
    Optional<Charset> chosen = choices.answer(Topic.ENCODING.key()).flatMap(Encoding::named);
    Optional<Charset> settled = chosen.or(() -> CodePages.onlyPlausible(words));
    byte[] sample =
        words.stream().limit(20).max(Comparator.comparingInt(word -> word.length)).orElseThrow();
    List<Question.Option> options =
        Stream.concat(OFFERED.stream().flatMap(name -> named(name).stream()), chosen.stream())
            .distinct()
            .map(
                set ->
                    new Question.Option(
                        set.name(),
                        IMPORT.text("encoding.option", new String(sample, set), set.name())))
            .toList();
    return new Encoding(
        settled.orElse(CodePages.WESTERN),
        bytes.quotes(),
        new Question(
            Topic.ENCODING,
            "",
            IMPORT.text("encoding.question"),
            options,
            settled.map(Charset::name).orElse(null)));
  }

  /** UTF-16 or UTF-32, by its byte-order mark or by the zero in each of its first letters. */
  static boolean isWide(String start) {
    return start.matches("(?s)(\u00ff\u00fe|\u00fe\u00ff|([\\t-~]\\x00){4}|(\\x00[\\t-~]){4}).*");
  }

  Reader open(Content content) throws IOException {
    BufferedReader reader =
        new BufferedReader(new InputStreamReader(content.open(), charset.newDecoder()));
    reader.mark(1);
    if (reader.read() != '\ufeff') {
      reader.reset();
    }
    return reader;
  }

  private static Optional<Charset> named(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static boolean isUtf8(Content content) throws IOException {
    try (Reader reader = new InputStreamReader(content.open(), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static List<byte[]> wordsBeyondAscii(Content content) throws IOException {
    Set<String> words = new LinkedHashSet<>();
    StringBuilder word = new StringBuilder();
    boolean beyond = false;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = content.open()) {
      for (int read; words.size() < MOST_WORDS && (read = in.read(buffer)) > 0; ) {
        for (int i = 0; i < read; i++) {
          boolean inWord = buffer[i] < 0 || Character.isLetter(buffer[i]);
          if (inWord) {
            word.append((char) Byte.toUnsignedInt(buffer[i]));
            beyond |= buffer[i] < 0;
          }
          if (!inWord || word.length() == LONGEST_WORD) {
            if (beyond) {
              words.add(word.toString());
            }
            word.setLength(0);
            beyond = false;
          }
        }
      }
    }
    if (beyond) {
      words.add(word.toString());
    }
    return words.stream().map(each -> each.getBytes(ISO_8859_1)).toList();
  }
}
