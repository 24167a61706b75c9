package org.ratedocket.web.letter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
    try (InputStream style = resource("letter.css")) {
      Document html = Jsoup.parse(page.render());
      html.head()
          .appendElement("style")
          .appendChild(new DataNode(new String(style.readAllBytes(), UTF_8)));
      new PdfRendererBuilder()
          .withW3cDocument(new W3CDom().fromJsoup(html), "")
          .useFont(() -> resource(FONTS + "DejaVuSans.ttf"), FAMILY, 400, FontStyle.NORMAL, true)
          .useFont(
              () -> resource(FONTS + "DejaVuSans-Bold.ttf"), FAMILY, 700, FontStyle.NORMAL, true)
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

  private static InputStream resource(String name) {
    return requireNonNull(Pdf.class.getResourceAsStream(name), name);
  }
}
