package org.ratedocket.imports.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.importing.SourceFile.Content;

/** Walks the elements of a workbook's XML one at a time, by their local names. */
final class Xml implements Closeable {
  /** The parser holds a whole tag or comment in memory, and a small archive can hold a huge one. */
  private static final int LONGEST_PIECE = 1 << 20;

  private final Reader source;
  private final XMLStreamReader reader;
  private int depth;
  private int piece;

  Xml(Content content) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", 200);
    // Given bytes, the parser prints its decoding errors on the console.
    source =
        new FilterReader(new Encoding(UTF_8, true, null).open(content)) {
          @Override
          public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            piece += read;
            if (piece > LONGEST_PIECE) {
              throw Limit.CELL_CHARACTERS.exceeded(1);
            }
            return read;
          }
        };
    try {
      reader = factory.createXMLStreamReader(source);
    } catch (XMLStreamException e) {
      source.close();
      throw new IOException(e);
    }
  }

  /** Of the element that was last entered. */
  int depth() {
    return depth;
  }

  /** Moves to the next element anywhere within the one at {@code parent}; false at its end. */
  boolean next(int parent) throws IOException {
    return next(parent, null);
  }

  /** As {@link #next(int)}, gathering the text that it passes. */
  boolean next(int parent, @Nullable StringBuilder text) throws IOException {
    try {
      while (depth >= parent && reader.hasNext()) {
        piece = 0;
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          return true;
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (text != null && reader.isCharacters()) {
          text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
          Limit.CELL_CHARACTERS.check(text.length());
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** Empty if the element has none. */
  String attribute(String name) {
    for (int i = reader.getAttributeCount() - 1; i >= 0; i--) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  /** For a name that two namespaces use. */
  boolean hasAttribute(String name, String value) {
    return IntStream.range(0, reader.getAttributeCount())
        .anyMatch(
            i ->
                reader.getAttributeLocalName(i).equals(name)
                    && reader.getAttributeValue(i).equals(value));
  }

  int number(String attribute, int otherwise) throws IOException {
    String value = attribute(attribute);
    try {
      return value.isEmpty() ? otherwise : Integer.parseUnsignedInt(value) & Integer.MAX_VALUE;
    } catch (NumberFormatException e) {
      throw new IOException(e);
    }
  }

  boolean flag(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  /** All the text of this element, which it then leaves. */
  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    leave(text);
    return text.toString();
  }

  void skip() throws IOException {
    leave(null);
  }

  private void leave(@Nullable StringBuilder text) throws IOException {
    int element = depth;
    boolean inside = true;
    while (inside) {
      inside = next(element, text);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
