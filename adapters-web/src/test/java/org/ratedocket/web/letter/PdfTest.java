package org.ratedocket.web.letter;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.quarkus.qute.Engine;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
  /** Should markup ever get past a template, it still reaches neither the network nor the disk. */
  @Test
  void printingFetchesNothing(@TempDir Path folder) throws IOException {
    AtomicInteger fetched = new AtomicInteger();
    HttpServer listener =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    listener.createContext(
        "/",
        exchange -> {
          fetched.incrementAndGet();
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    listener.start();
    Path style = Files.writeString(folder.resolve("style.css"), "p:after { content: 'secret' }");
    String page =
        "<link rel=stylesheet href='%1$s.css'><link rel=stylesheet href='%2$s'><p>Decided<img src='%1$s.png'>"
            .formatted("http://127.0.0.1:" + listener.getAddress().getPort() + "/a", style.toUri());
    try (PDDocument pdf =
        Loader.loadPDF(Pdf.of(Engine.builder().addDefaults().build().parse(page).instance()))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("Decided").doesNotContain("secret");
      assertThat(fetched).hasValue(0);
    } finally {
      listener.stop(0);
    }
  }
}
