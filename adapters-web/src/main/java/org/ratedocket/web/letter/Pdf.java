package org.ratedocket.web.letter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/** Prints a template on A4, in a font of our own that has every European letter. */
public final class Pdf {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";
  private static final String FAMILY = "Letter";

  static {
    XRLog.setLoggingEnabled(false);
  }

  private Pdf() {}

  public static byte[] of(TemplateInstance page) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (InputStream style = resource("letter.css");
        PDDocument pdf = new PDDocument()) {
      Document html = Jsoup.parse(page.render());
      html.head()
          .appendElement("style")
          .appendChild(new DataNode(new String(style.readAllBytes(), UTF_8)));
      new PdfRendererBuilder()
          .withW3cDocument(new W3CDom().fromJsoup(html), "")
          .usePDDocument(pdf)
          .useFont(font(pdf, "DejaVuSans.ttf"), FAMILY, 400, FontStyle.NORMAL, true)
          .useFont(font(pdf, "DejaVuSans-Bold.ttf"), FAMILY, 700, FontStyle.NORMAL, true)
          .useUnicodeLineBreaker(new LineBreaks())
          .useReplacementText("�")
          // Nothing in a letter may make the server fetch anything.
          .useUriResolver((base, address) -> null)
          .withProducer("RateDocket")
          .toStream(out)
          .run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Without ligatures, or the “ff” of a hash would be copied as one character. */
  private static PDFontSupplier font(PDDocument pdf, String name) throws IOException {
    try (InputStream file = resource(FONTS + name)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
      font.setEnableGsub(false);
      pdf.registerTrueTypeFontForClosing(font);
      return new PDFontSupplier(PDType0Font.load(pdf, font, true));
    }
  }

  private static InputStream resource(String name) {
    return requireNonNull(Pdf.class.getResourceAsStream(name), name);
  }
}
